/* Stands in for the PWM interrupt: reads each period's inputs from the host's ticks.csv, and prints the duties. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "current_loop.h"

/* The ADC's offsets in the recording. */
#define OFFSET_A 2031
#define OFFSET_B 2072

static bool parse(const char *line, Inputs *tick)
{
    const int fields = sscanf(line, "%f,%f,%" SCNd32 ",%" SCNd32 ",%" SCNd32 ",%f,%f", &tick->target.D,
        &tick->target.Q, &tick->adc_a, &tick->adc_b, &tick->encoder, &tick->speed, &tick->bus);
    return fields == 7;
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

    CurrentLoop loop = { .offset_a = OFFSET_A, .offset_b = OFFSET_B };
    puts("duty_a,duty_b,duty_c");
    for (int number = 2; fgets(line, sizeof line, recording) != NULL; number++)
    {
        Inputs inputs;
        if (!parse(line, &inputs))
        {
            fprintf(stderr, "Line %d of ticks.csv does not have seven numbers.\n", number);
            return EXIT_FAILURE;
        }

        /* Nine digits tell any two floats apart. */
        const Abc duties = current_loop_tick(&loop, &inputs);
        printf("%.9g,%.9g,%.9g\n", (double)duties.A, (double)duties.B, (double)duties.C);
    }

    return EXIT_SUCCESS;
}
