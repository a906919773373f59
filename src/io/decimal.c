#include "io/decimal.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "base/number.h"

enum { MOST_DIGITS = 19 }; /* that always fit in 64 bits */

static inline const char *take_digits(const char *at, const char *end, uint64_t *digits)
{
    uint64_t sum = *digits;
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    for (uint32_t four; end - at >= 4; at += 4) {
        memcpy(&four, at, sizeof four);
        four ^= 0x30303030u;
        if ((four | (four + 0x76767676u)) & 0x80808080u)
            break;
        uint32_t pairs = four * 10 + (four >> 8);
        sum = sum * 10000 + (pairs & 0xFF) * 100 + (pairs >> 16 & 0xFF);
    }
#endif
    for (; at < end && hd_is_digit(*at); at++)
        sum = sum * 10 + (uint64_t)(*at - '0');
    *digits = sum;
    return at;
}

/* Fortran writes D for E. */
static inline const char *take_exponent(const char *at, const char *end, long *exponent)
{
    if (end - at < 2 || ((*at | 0x20) != 'e' && (*at | 0x20) != 'd'))
        return at;
    const char *digit = at + 1 + (at[1] == '-' || at[1] == '+');
    if (digit == end || !hd_is_digit(*digit))
        return at;
    long size = 0;
    for (; digit < end && hd_is_digit(*digit); digit++)
        size = size < 100000 ? size * 10 + (*digit - '0') : size;
    *exponent += at[1] == '-' ? -size : size;
    return digit;
}

/* Where both factors are exact doubles, one operation rounds once (Clinger). */
static inline bool scale_exactly(uint64_t digits, long exponent, double *value)
{
    static const double tens[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                  1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (FLT_EVAL_METHOD != 0 || digits >> DBL_MANT_DIG || exponent < -22 || exponent > 22)
        return false;
    double whole = (double)(int64_t)digits;
    *value = exponent < 0 ? whole / tens[-exponent] : whole * tens[exponent];
    return true;
}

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
    __extension__ typedef unsigned __int128 wide;
    int zeros = __builtin_clzll(digits);
    uint64_t upper = (uint64_t)((wide)(digits << zeros) * tens[exponent - LEAST] >> 64);
    int spare = 10 + (int)(upper >> 63);
    uint64_t half = (uint64_t)1 << (spare - 1), rest = upper & (2 * half - 1);
    if (rest == half || rest == half - 1)
        return false;
    long log2_of_ten_power = (exponent * 217706 + (256L << 16)) / 65536 - 256; /* rounded down */
    uint64_t bits = (uint64_t)(1023 + log2_of_ten_power + 1 + spare - zeros) << 52;
    double power_of_two;
    memcpy(&power_of_two, &bits, sizeof bits);
    *value = (double)(int64_t)((upper >> spare) + (rest > half)) * power_of_two;
    return true;
#else
    (void)digits, (void)exponent, (void)value;
    return false;
#endif
}

static bool convert_slowly(hd_span number, double *value)
{
    char copy[400];
    size_t size = hd_span_size(number);
    if (size >= sizeof copy)
        return false;
    for (size_t i = 0; i < size; i++) {
        char c = number.at[i];
        copy[i] = (char)(c == ',' ? '.' : c == 'd' || c == 'D' ? 'e' : c);
    }
    copy[size] = '\0';
    *value = hd_strtod(copy, NULL);
    return isfinite(*value);
}

const char *hd_scan_decimal(hd_span text, bool comma, double *value, unsigned *marks)
{
    if (text.at == text.end)
        return NULL;
    bool negative = *text.at == '-';
    const char *first = text.at + (negative | (*text.at == '+')), *end = text.end;
    uint64_t digits = 0;
    const char *at = take_digits(first, end, &digits);
    long count = at - first, exponent = 0;
    unsigned mark = 0;
    if (at < end && (*at == '.' || (comma && *at == ',' && at + 1 < end && hd_is_digit(at[1])))) {
        mark = *at == '.' ? HD_MARK_POINT : HD_MARK_COMMA;
        const char *fraction = at + 1;
        at = take_digits(fraction, end, &digits);
        exponent = fraction - at;
        count -= exponent;
    }
    if (count == 0)
        return NULL;
    for (const char *zero = first; count > MOST_DIGITS && (*zero == '0' || !hd_is_digit(*zero));)
        count -= *zero++ == '0';
    at = take_exponent(at, end, &exponent);

    double size;
    bool fast = count <= MOST_DIGITS &&
                (scale_exactly(digits, exponent, &size) || scale_closely(digits, exponent, &size));
    if (!fast && !convert_slowly((hd_span){first, at}, &size))
        return NULL;
    /* Without a branch: the signs of heights cannot be predicted. */
    static const double signs[] = {1, -1};
    *value = signs[negative] * size;
    *marks |= mark;
    return at;
}
