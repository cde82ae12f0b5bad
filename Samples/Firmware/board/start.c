/* Starts the program on qemu's MPS2 board. A real board brings its vendor's start-up code instead. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CPACR (*(volatile uint32_t *)0xE000ED88u)
#define FPU_FULL_ACCESS (UINT32_C(0xF) << 20)

extern char data_image[], data_start[], data_end[], bss_end[], stack_top[];
void initialise_monitor_handles(void);
int main(void);
void reset(void);

void reset(void)
{
    CPACR |= FPU_FULL_ACCESS;
    __asm__ volatile("dsb; isb");
    memcpy(data_start, data_image, (size_t)(data_end - data_start));
    memset(data_end, 0, (size_t)(bss_end - data_end));

    /* Semihosting lends the program the host's files and console. */
    initialise_monitor_handles();
    const int status = main();
    fflush(stdout);
    _Exit(status);
}

static void fault(void)
{
    _Exit(EXIT_FAILURE);
}

__attribute__((section(".vectors"), used))
static const uintptr_t vectors[] = { (uintptr_t)stack_top, (uintptr_t)reset, (uintptr_t)fault, (uintptr_t)fault };
