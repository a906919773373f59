/* The two models of a stratified surface that are fitted to its material ratio curve. */
#ifndef HD_TEXTURE_STRATIFIED_H
#define HD_TEXTURE_STRATIFIED_H

#include "texture/material.h"

/* The equivalent straight line of ISO 13565-2: its heights at 0 % and 100 %. */
typedef struct {
    double upper, lower;
} hd_core;

/* The curve has at least three points. */
hd_core hd_core_fit(const hd_material_curve *curve);

/* The two Gaussian processes of ISO 13565-3, and the material ratio at which they meet. */
typedef struct {
    double plateau_rms, dale_rms, percent;
    double plateau[2], dales[2]; /* the material ratios, in %, between which each line was fitted */
} hd_processes;

/* Returns NULL, or the reason why the model does not apply. */
const char *hd_processes_fit(const hd_material_curve *material, hd_processes *processes);

#endif
