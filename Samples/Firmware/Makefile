# "make run" builds the current loop for a Cortex-M4F and runs it under qemu, on the inputs in ticks.csv.

CC = arm-none-eabi-gcc
CORE = -mcpu=cortex-m4 -mthumb -mfpu=fpv4-sp-d16 -mfloat-abi=hard
WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wdouble-promotion -pedantic -Werror

# The header needs no option. -ffp-contract=off makes the controller's own products round as they do in C#.
CFLAGS = $(CORE) $(WARNINGS) -std=gnu99 -O2 -ffp-contract=off -Ibin
LDFLAGS = $(CORE) -T board/mps2.ld -nostartfiles --specs=rdimon.specs -Wl,--gc-sections

OBJECTS = bin/current_loop.o bin/main.o bin/board/start.o

.PHONY: all run clean always

all: bin/firmware.elf

run: bin/firmware.elf
	qemu-system-arm -M mps2-an386 -display none -monitor none -serial none -semihosting -kernel $<

clean:
	rm -rf bin obj

# dotnet rewrites the header only when it changes, so the C is compiled again only then.
bin/frames.h: always
	dotnet build Firmware.csproj --verbosity quiet

bin/%.o: %.c current_loop.h bin/frames.h
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c $< -o $@

bin/firmware.elf: $(OBJECTS) board/mps2.ld
	$(CC) $(LDFLAGS) $(OBJECTS) -o $@
