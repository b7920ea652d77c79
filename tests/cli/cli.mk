# The library's example, built as a user's program would be: on the public header alone.

$(BUILD)/obj/docs/example.o: PRIVATE_CPPFLAGS =
$(BUILD)/obj/docs/example.o: include/wscs.h

$(BUILD)/example: $(BUILD)/obj/docs/example.o $(BUILD)/libwscs.a
	$(LINK) $^ $(LIBS) -o $@

test-cli: $(BUILD)/example
