# The programs that tests/cli/test_*.sh run besides wscs.

# Built as a user's program would be: on the public header alone.
$(BUILD)/obj/docs/example.o: PRIVATE_CPPFLAGS =
$(BUILD)/obj/docs/example.o: include/wscs.h

$(BUILD)/example: $(BUILD)/obj/docs/example.o $(BUILD)/libwscs.a
	$(LINK) $^ $(LIBS) -o $@

$(BUILD)/wscs-with-faults: $(call objects,tests/cli/faults.c) $(CLI_OBJECTS) $(BUILD)/libwscs.a
	$(LINK) -Wl,--wrap=close,--wrap=rename,--wrap=malloc,--wrap=calloc $^ $(LIBS) -o $@

test-cli: $(BUILD)/example $(BUILD)/wscs-with-faults
