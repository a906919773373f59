#include "texture/older_names.h"

#include "base/memory.h"
#include "base/text.h"

#define MOTIF "a motif parameter of ISO 12085, which Hilldale does not compute"

static const hd_older_name names[] = {
    {"CLA", .today = "Ra"},
    {"AA", .today = "Ra"},
    {"Ry", .today = "Rz"},
    {"Rtm", .today = "Rz"},
    {"RzDIN", .today = "Rz"},
    {"RmaxDIN", .today = "Rz1max"},
    {"RzJ", .today = "RzJIS"},
    {"Rkµ", .today = "Rku"},
    {"Sm", .today = "Rsm"},
    {"HSC", .today = "RHSC"},
    {"Htp", .today = "Rdc"},
    {"Rδc", .today = "Rdc"},
    {"RΔq", .today = "Rdq"},
    {"R∆q", .today = "Rdq"},
    {"Δq", .today = "Rdq"},
    {"PΔq", .today = "Pdq"},
    {"WΔq", .today = "Wdq"},
    {"RΔa", .today = "Rda"},
    {"R∆a", .today = "Rda"},
    {"Δa", .today = "Rda"},
    {"Mr1", .today = "Rmrk1"},
    {"Rmr1", .today = "Rmrk1"},
    {"Mr2", .today = "Rmrk2"},
    {"Rmr2", .today = "Rmrk2"},
    {"A1", .today = "Rak1"},
    {"A2", .today = "Rak2"},
    {"Rpk*", .today = "Rpkx"},
    {"Rvk*", .today = "Rvkx"},
    {"St", .today = "Sz"},
    {"Sy", .today = "Sz"},
    {"Ssc", .today = "Spc"},
    {"SΔq", .today = "Sdq"},
    {"Sr1", .today = "Smrk1"},
    {"Sr2", .today = "Smrk2"},
    {"Spk*", .today = "Spkx"},
    {"Svk*", .today = "Svkx"},
    {"tp", "Rmr", .takes_depth = true},
    {"RMS", .meaning = "Sq of a map or Rq of a profile; write one of those", .of_map = "Sq",
     .of_profile = "Rq"},
    {"Rzmax", .meaning = "Rz under the max rule on ISO drawings, but Rz1max on some instruments; "
                         "write Rz or Rz1max"},
    {"RzISO",
     .meaning = "the ten-point height before 1997 and the maximum height since; write RzJIS or Rz"},
    {"R3z", .meaning = "the mean height from the third peak to the third valley, which Hilldale "
                       "does not compute; Rz over three sampling lengths is Rz with --sections 3"},
    {"S", .meaning = "the spacing of local peaks, which Hilldale does not compute; that of the "
                     "elements is Rsm"},
    {"Sds", .meaning = "the density of all summits; the nearest is Spd with --prune 0%"},
    {"R", .meaning = MOTIF},
    {"AR", .meaning = MOTIF},
    {"Rx", .meaning = MOTIF},
    {"W", .meaning = MOTIF},
    {"AW", .meaning = MOTIF},
    {"Wx", .meaning = MOTIF},
    {"Wte", .meaning = MOTIF},
};

const hd_older_name *hd_older_name_called(const char *name)
{
    for (size_t i = 0; i < HD_COUNT(names); i++)
        if (hd_same_word(name, names[i].name))
            return &names[i];
    return NULL;
}
