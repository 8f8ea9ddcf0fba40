#include <stdint.h>

/*@ requires gain >= 0;
    ensures \abs(\result - x * gain / 32768.0) <= 0.5; */
int16_t scale(int16_t x, int16_t gain) { return (x * gain + 0x4000) >> 15; }
