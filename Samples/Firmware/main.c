/* Stands in for the PWM interrupt: reads each period's inputs from the host's ticks.csv, and prints the counts. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "current_loop.h"

/* The ADC's offsets in the recording. */
static const AdcCounts offsets = { .a = 2031, .b = 2072, .c = 2055 };

static bool parse(const char *line, Inputs *tick)
{
    const int fields = sscanf(line, "%f,%f,%" SCNd32 ",%" SCNd32 ",%" SCNd32 ",%" SCNd32 ",%f,%f", &tick->target.D,
        &tick->target.Q, &tick->adc.a, &tick->adc.b, &tick->adc.c, &tick->encoder, &tick->speed, &tick->bus);
    return fields == 8;
}

int main(void)
{
    char line[200];
    FILE *recording = fopen("ticks.csv", "r");
    if (recording == NULL || fgets(line, sizeof line, recording) == NULL)
    {
        fputs("Cannot read ticks.csv.\n", stderr);
        return EXIT_FAILURE;
    }

    CurrentLoop loop = { .offsets = offsets };
    puts("count_a,count_b,count_c");
    for (int number = 2; fgets(line, sizeof line, recording) != NULL; number++)
    {
        Inputs inputs;
        if (!parse(line, &inputs))
        {
            fprintf(stderr, "Line %d of ticks.csv does not have eight numbers.\n", number);
            return EXIT_FAILURE;
        }

        /* On a board, these go to the timer's compare registers. */
        const PwmCounts counts = current_loop_tick(&loop, &inputs);
        printf("%d,%d,%d\n", (int)counts.A, (int)counts.B, (int)counts.C);
    }

    return EXIT_SUCCESS;
}
