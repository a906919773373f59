#include "verdict/acceptance.h"

#include "base/assert.h"

void hd_tally_add(hd_tally *tally, const hd_judgement *judgement)
{
    tally->count++;
    tally->undecided += judgement->verdict == HD_VERDICT_UNDECIDED;
    tally->unjudged += !judgement->is_judged;
    for (int side = HD_LOWER; side <= HD_UPPER && judgement->is_judged; side++) {
        tally->beyond[side] += judgement->sides[side] == HD_VERDICT_FAIL;
        tally->doubtful[side] += judgement->sides[side] == HD_VERDICT_UNDECIDED;
    }
}

size_t hd_allowed_beyond(hd_acceptance_rule rule, size_t count)
{
    if (rule == HD_RULE_MEDIAN)
        return count > 0 ? (count - 1) / 2 : 0;
    if (rule != HD_RULE_16_PERCENT)
        return 0;
    /* ISO 4288's short procedure accepts 1 of 6 and 2 of 12, which are just over 16 %. */
    return count == 6 || count == 12 ? count / 6 : count * 16 / 100;
}

hd_verdict hd_tally_verdict(const hd_tally *tally, hd_acceptance_rule rule)
{
    HD_ASSERT(rule != HD_RULE_AS_SET);
    HD_ASSERT(tally->unjudged <= tally->undecided && tally->undecided <= tally->count);
    size_t allowed = hd_allowed_beyond(rule, tally->count);
    bool in_doubt = tally->unjudged > 0 || tally->count == 0;
    for (int side = HD_LOWER; side <= HD_UPPER; side++) {
        if (tally->beyond[side] > allowed)
            return HD_VERDICT_FAIL;
        in_doubt = in_doubt || tally->beyond[side] + tally->doubtful[side] > allowed;
    }
    return in_doubt ? HD_VERDICT_UNDECIDED : HD_VERDICT_PASS;
}
