/* Starts a test program on a bare Cortex-M, and talks to qemu by semihosting. */
#include <stdint.h>

extern uint32_t data_image[], data_start[], data_end[], bss_end[], stack_top[];
int main(void);

enum { WRITE_TEXT = 0x04, EXIT = 0x18, SUCCEEDED = 0x20026, FAILED = 0x20023 };

static void ask_host(uintptr_t request, uintptr_t argument)
{
    register uintptr_t r0 __asm__("r0") = request;
    register uintptr_t r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

void put(const char *text)
{
    ask_host(WRITE_TEXT, (uintptr_t)text);
}

void reset(void)
{
#if defined(__ARM_FP)
    *(volatile uint32_t *)0xE000ED88 |= 0xFu << 20; /* CPACR: switches the FPU on. */
    __asm__ volatile("dsb; isb");
#endif
    const uint32_t *image = data_image;
    for (volatile uint32_t *word = data_start; word < bss_end; word++)
    {
        *word = (word < data_end) ? *image++ : 0;
    }
    ask_host(EXIT, (main() == 0) ? SUCCEEDED : FAILED);
}

static void fault(void)
{
    put("fault\n");
    ask_host(EXIT, FAILED);
}

__attribute__((section(".vectors"), used))
static const uintptr_t vectors[] = { (uintptr_t)stack_top, (uintptr_t)reset, (uintptr_t)fault, (uintptr_t)fault };
