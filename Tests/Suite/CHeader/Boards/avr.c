/* Prints through the UART, which simavr shows. Sleeping with interrupts off ends the simulation. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

void put(const char *text)
{
    UCSR0B = 1 << TXEN0;
    for (; *text != '\0'; text++)
    {
        while ((UCSR0A & (1 << UDRE0)) == 0)
        {
        }
        UDR0 = *text;
    }
}

__attribute__((destructor)) static void stop(void)
{
    cli();
    sleep_mode();
}
