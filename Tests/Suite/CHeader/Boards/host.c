/* A test program's one way out, on the machine that runs the tests. */
#include <stdio.h>

void put(const char *text)
{
    fputs(text, stdout);
}
