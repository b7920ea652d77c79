# Outside scanners against the sites that wscs reports. PEER_MOTIFS may be any JASPAR file.

PEER_MOTIFS ?= data/jaspar.jaspar
PEER_ENV = $(BUILD)/venv/peers

.PHONY: test-peers

test-peers: $(BUILD)/wscs
	@.ci/python-env $(PEER_ENV) -r tests/peers/requirements.txt
	@$(call run_each,PEER_MOTIFS=$(PEER_MOTIFS) $(PEER_ENV)/bin/python -B, \
		$(sort $(wildcard tests/peers/test_*.py)))
