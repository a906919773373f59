#include "io/decimal.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "base/number.h"

enum { MOST_DIGITS = 19 }; /* that always fit in 64 bits */

/* ---- Four characters at once, each in a byte of one word, the first in the lowest ---- */

#define IN_EACH_BYTE(byte) (0x01010101u * (byte))
enum { BYTE_BITS = 8, BYTE_MASK = 0xFF, TOP_BIT = 0x80 };

/* Turns the digits into their values, and any other character into more than 9. */
static inline uint32_t load_four(const char *at)
{
    uint32_t characters;
    memcpy(&characters, at, sizeof characters);
    return characters ^ IN_EACH_BYTE('0');
}

/* A byte of 10 or more has its top bit set, either already or after the addition. */
static inline bool are_all_digits(uint32_t four)
{
    uint32_t raised = four + IN_EACH_BYTE(TOP_BIT - 10);
    return ((four | raised) & IN_EACH_BYTE(TOP_BIT)) == 0;
}

/* Ten times each digit plus the next leaves the two pairs in the first and the third byte. */
static inline uint64_t append_four(uint64_t sum, uint32_t four)
{
    uint32_t pairs = four * 10 + (four >> BYTE_BITS);
    uint32_t first_pair = pairs & BYTE_MASK, second_pair = (pairs >> 2 * BYTE_BITS) & BYTE_MASK;
    return sum * 10000 + first_pair * 100 + second_pair;
}

/* ---- Digits and exponents ---- */

/* Appends to *digits, which overflows unnoticed beyond MOST_DIGITS. */
static inline const char *take_digits(const char *at, const char *end, uint64_t *digits)
{
    uint64_t sum = *digits;
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    for (; end - at >= 4; at += 4) {
        uint32_t four = load_four(at);
        if (!are_all_digits(four))
            break;
        sum = append_four(sum, four);
    }
#endif
    for (; at < end && hd_is_digit(*at); at++)
        sum = sum * 10 + (uint64_t)(*at - '0');
    *digits = sum;
    return at;
}

/* Fortran writes D for E. */
static inline bool starts_exponent(char c)
{
    enum { LOWER_CASE_BIT = 'a' - 'A' };
    int letter = c | LOWER_CASE_BIT;
    return letter == 'e' || letter == 'd';
}

static inline const char *take_exponent(const char *at, const char *end, long *exponent)
{
    enum { BEYOND_ANY_DOUBLE = 100000 };
    if (end - at < 2 || !starts_exponent(*at))
        return at;
    const char *digit = hd_is_sign(at[1]) ? at + 2 : at + 1;
    if (digit == end || !hd_is_digit(*digit))
        return at;
    long size = 0;
    for (; digit < end && hd_is_digit(*digit); digit++)
        size = size < BEYOND_ANY_DOUBLE ? size * 10 + (*digit - '0') : size;
    *exponent += at[1] == '-' ? -size : size;
    return digit;
}

/* ---- digits × 10^exponent, by the quickest of three ways that rounds correctly ---- */

/* Where both factors are exact doubles, one operation rounds once (Clinger). */
static inline bool scale_exactly(uint64_t digits, long exponent, double *value)
{
    static const double tens[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                  1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    enum { MOST = sizeof tens / sizeof *tens - 1 };
    bool rounds_twice = FLT_EVAL_METHOD != 0, fits_double = digits >> DBL_MANT_DIG == 0;
    if (rounds_twice || !fits_double || exponent < -MOST || exponent > MOST)
        return false;
    double whole = (double)(int64_t)digits;
    *value = exponent < 0 ? whole / tens[-exponent] : whole * tens[exponent];
    return true;
}

#ifdef __SIZEOF_INT128__
enum { WORD_BITS = 64 };

static inline uint64_t upper_half_of_product(uint64_t a, uint64_t b)
{
    __extension__ typedef unsigned __int128 wide;
    return (uint64_t)((wide)a * b >> WORD_BITS);
}

/* floor(log2(10^exponent)), in fixed point. The bias keeps the dividend positive, so that the
   division rounds down. */
static inline long log2_of_power_of_ten(long exponent)
{
    enum { ONE = 1 << 16, LOG2_OF_TEN = 217706, BIAS = 256 };
    return (exponent * LOG2_OF_TEN + (long)BIAS * ONE) / ONE - BIAS;
}

/* A double that is only its exponent field. */
static inline double power_of_two(long exponent)
{
    enum { BIAS = DBL_MAX_EXP - 1, FRACTION_BITS = DBL_MANT_DIG - 1 };
    HD_ASSERT(exponent > -BIAS && exponent <= BIAS);
    uint64_t bits = (uint64_t)(BIAS + exponent) << FRACTION_BITS;
    double power;
    memcpy(&power, &bits, sizeof power);
    return power;
}
#endif

/* Multiplies by the leading 64 bits of the power of ten. The upper half of the product falls short
   of the truth by less than 2, so it rounds the same way unless it is that close to a tie. */
static bool scale_closely(uint64_t digits, long exponent, double *value)
{
#ifdef __SIZEOF_INT128__
    enum { LEAST = -48, MOST = 15 };
    static const uint64_t tens[MOST - LEAST + 1] = {
        0xBB127C53B17EC159, 0xE9D71B689DDE71AF, 0x9226712162AB070D, 0xB6B00D69BB55C8D1,
        0xE45C10C42A2B3B05, 0x8EB98A7A9A5B04E3, 0xB267ED1940F1C61C, 0xDF01E85F912E37A3,
        0x8B61313BBABCE2C6, 0xAE397D8AA96C1B77, 0xD9C7DCED53C72255, 0x881CEA14545C7575,
        0xAA242499697392D2, 0xD4AD2DBFC3D07787, 0x84EC3C97DA624AB4, 0xA6274BBDD0FADD61,
        0xCFB11EAD453994BA, 0x81CEB32C4B43FCF4, 0xA2425FF75E14FC31, 0xCAD2F7F5359A3B3E,
        0xFD87B5F28300CA0D, 0x9E74D1B791E07E48, 0xC612062576589DDA, 0xF79687AED3EEC551,
        0x9ABE14CD44753B52, 0xC16D9A0095928A27, 0xF1C90080BAF72CB1, 0x971DA05074DA7BEE,
        0xBCE5086492111AEA, 0xEC1E4A7DB69561A5, 0x9392EE8E921D5D07, 0xB877AA3236A4B449,
        0xE69594BEC44DE15B, 0x901D7CF73AB0ACD9, 0xB424DC35095CD80F, 0xE12E13424BB40E13,
        0x8CBCCC096F5088CB, 0xAFEBFF0BCB24AAFE, 0xDBE6FECEBDEDD5BE, 0x89705F4136B4A597,
        0xABCC77118461CEFC, 0xD6BF94D5E57A42BC, 0x8637BD05AF6C69B5, 0xA7C5AC471B478423,
        0xD1B71758E219652B, 0x83126E978D4FDF3B, 0xA3D70A3D70A3D70A, 0xCCCCCCCCCCCCCCCC,
        0x8000000000000000, 0xA000000000000000, 0xC800000000000000, 0xFA00000000000000,
        0x9C40000000000000, 0xC350000000000000, 0xF424000000000000, 0x9896800000000000,
        0xBEBC200000000000, 0xEE6B280000000000, 0x9502F90000000000, 0xBA43B74000000000,
        0xE8D4A51000000000, 0x9184E72A00000000, 0xB5E620F480000000, 0xE35FA931A0000000,
    };
    if (digits == 0 || exponent < LEAST || exponent > MOST)
        return false;
    int zeros = __builtin_clzll(digits);
    uint64_t upper = upper_half_of_product(digits << zeros, tens[exponent - LEAST]);
    /* Both factors have their top bit set, so `upper` has 63 bits and perhaps a 64th. */
    int top_bit = (int)(upper >> (WORD_BITS - 1));
    int surplus_bits = WORD_BITS - 1 + top_bit - DBL_MANT_DIG;
    uint64_t half = (uint64_t)1 << (surplus_bits - 1), surplus = upper & (2 * half - 1);
    if (surplus == half || surplus == half - 1)
        return false;
    uint64_t rounding = surplus > half ? 1 : 0, mantissa = (upper >> surplus_bits) + rounding;
    HD_ASSERT(mantissa >> (DBL_MANT_DIG - 1) != 0 && mantissa <= (uint64_t)1 << DBL_MANT_DIG);
    /* The table's entry has 63 bits after its leading one, and the product lost 64. */
    long shift = log2_of_power_of_ten(exponent) + 1 + surplus_bits - zeros;
    *value = (double)(int64_t)mantissa * power_of_two(shift);
    return true;
#else
    (void)digits, (void)exponent, (void)value;
    return false;
#endif
}

static bool convert_slowly(hd_span number, double *value)
{
    enum { LONGEST_NUMBER = 400 };
    char copy[LONGEST_NUMBER];
    size_t size = hd_span_size(number);
    if (size >= sizeof copy)
        return false;
    for (size_t i = 0; i < size; i++) {
        char c = number.at[i];
        if (c == ',')
            c = '.';
        else if (starts_exponent(c))
            c = 'e';
        copy[i] = c;
    }
    copy[size] = '\0';
    *value = hd_strtod(copy, NULL);
    return isfinite(*value);
}

/* A comma counts only before a digit, since it may as well end the number. */
static inline bool is_decimal_mark(const char *at, const char *end, bool comma)
{
    return at < end && (*at == '.' || (comma && *at == ',' && at + 1 < end && hd_is_digit(at[1])));
}

/* Leaves leading zeros out of the `count` digits at `at`, if that many would not fit. */
static inline long without_leading_zeros(const char *at, long count)
{
    for (; count > MOST_DIGITS && (*at == '0' || !hd_is_digit(*at)); at++)
        if (*at == '0')
            count--;
    return count;
}

const char *hd_scan_decimal(hd_span text, bool comma, double *value, unsigned *marks)
{
    if (text.at == text.end)
        return NULL;
    /* Signs are handled without a branch, since those of heights cannot be predicted. */
    static const double signs[] = {[false] = 1, [true] = -1};
    bool negative = *text.at == '-';
    size_t sign_size = negative | (*text.at == '+');
    const char *first = text.at + sign_size, *end = text.end;
    uint64_t digits = 0;
    const char *at = take_digits(first, end, &digits);
    long count = at - first, exponent = 0;
    unsigned mark = 0;
    if (is_decimal_mark(at, end, comma)) {
        mark = *at == '.' ? HD_MARK_POINT : HD_MARK_COMMA;
        const char *fraction = at + 1;
        at = take_digits(fraction, end, &digits);
        exponent = fraction - at;
        count -= exponent;
    }
    if (count == 0)
        return NULL;
    count = without_leading_zeros(first, count);
    at = take_exponent(at, end, &exponent);

    double size;
    bool fast = count <= MOST_DIGITS &&
                (scale_exactly(digits, exponent, &size) || scale_closely(digits, exponent, &size));
    if (!fast && !convert_slowly((hd_span){first, at}, &size))
        return NULL;
    *value = signs[negative] * size;
    *marks |= mark;
    return at;
}
