#include "report/pages/report.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

hd_status hd_report_start(const hd_settings *settings, const void *subject, const char *path,
                          hd_error *error, hd_report *report)
{
    *report = (hd_report){.subject = subject};
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &report->job, &config);
    if (!subject || !path)
        return hd_fail(&report->job, HD_EINVAL, "a report needs a subject and a path");
    if (status == HD_OK)
        status = hd_settings_watch(settings, &report->job, "report");
    return status == HD_OK ? hd_layout_read(&report->job, settings, &report->layout) : status;
}

static hd_stated_fact *find_fact(const hd_report *report, const char *key)
{
    for (size_t i = 0; i < report->fact_count; i++)
        if (report->facts[i].key && hd_same_word(report->facts[i].key, key))
            return &report->facts[i];
    return NULL;
}

/* Lack of memory is remembered in the fingerprint. */
void hd_report_state(hd_report *report, const char *key, const char *value)
{
    if (!value)
        return;
    hd_text_format(&report->fingerprint, "%s=%s\n", key, value);
    hd_stated_fact *fact = find_fact(report, key);
    if (!fact &&
        hd_reserve(&report->facts, &report->fact_capacity, report->fact_count + 1, sizeof *fact)) {
        fact = &report->facts[report->fact_count++];
        *fact = (hd_stated_fact){hd_strdup(key), NULL};
    }
    if (fact) {
        free(fact->value);
        fact->value = hd_strdup(value);
    }
    report->fingerprint.failed |= !fact || !fact->key || !fact->value;
}

void hd_report_state_meta(hd_report *report, const hd_settings *settings)
{
    const char *text;
    for (size_t i = 0; (text = hd_settings_value(settings, "meta", i)); i++) {
        size_t length = strcspn(text, "=");
        char *key = hd_clean_text(text, length);
        const char *value = text + length + (text[length] == '=');
        if (key)
            hd_report_state(report, key, value + strspn(value, " "));
        report->fingerprint.failed |= !key;
        free(key);
    }
}

const char *hd_report_fact(const hd_report *report, const char *key)
{
    const hd_stated_fact *fact = find_fact(report, key);
    return fact && fact->value && *fact->value ? fact->value : NULL;
}

bool hd_report_has(const hd_report *report, hd_block_adder *add)
{
    for (size_t i = 0; i < report->block_count; i++)
        if (report->blocks[i].add == add)
            return true;
    return false;
}

static void mark_end(hd_flow *flow)
{
    hd_flow_section(flow, NULL);
    const char *end = hd_say(flow->canvas, END);
    if (flow->document->wording->is_model_made)
        end = hd_print(flow->canvas, "%s  ·  %s", end, hd_say(flow->canvas, TRANSLATION_NOTE));
    /* It may use the margin above the foot, so it is never alone on a page. */
    hd_type_at(flow->canvas, HD_FONT_CAPTION, flow->body.x + flow->body.width / 2, flow->y + 7,
               HD_CENTRE, end);
}

/* The height of the blocks from `first` up to the next page break. */
static double height_from(const hd_flow *flow, const hd_report *report, size_t first)
{
    hd_flow endless = hd_flow_endless(flow);
    hd_flow_section(&endless, NULL);
    hd_measuring_begin(flow->canvas);
    for (const hd_block *block = report->blocks + first;
         block < report->blocks + report->block_count && block->add != hd_page_break_block; block++)
        block->add(&endless, report, block);
    hd_measuring_end(flow->canvas);
    return endless.y - flow->y;
}

static void compose(hd_flow *flow, const void *subject)
{
    const hd_report *report = subject;
    for (size_t i = 0; i < report->block_count && hd_canvas_goes_on(flow->canvas); i++) {
        const hd_block *block = &report->blocks[i];
        flow->reserved = block->fills ? height_from(flow, report, i + 1) : 0;
        block->add(flow, report, block);
    }
    mark_end(flow);
}

hd_status hd_report_clear(hd_report *report, hd_status status)
{
    for (size_t i = 0; i < report->fact_count; i++) {
        free(report->facts[i].key);
        free(report->facts[i].value);
    }
    free(report->facts);
    free(report->fingerprint.data);
    hd_layout_clear(&report->layout);
    return hd_job_end(&report->job, status);
}

hd_status hd_report_finish(hd_report *report, const char *path, hd_status status)
{
    if (status != HD_OK)
        return hd_report_clear(report, status);
    const hd_layout *layout = &report->layout;
    hd_text_format(&report->fingerprint, "%d %s %s %d %s", (int)report->title, layout->sha256,
                   hd_version(), (int)layout->wording.units, layout->wording.language);
    if (report->fingerprint.failed)
        return hd_report_clear(report, hd_no_memory(&report->job));
    hd_pages pages = {layout->paper,
                      report->name ? report->name : hd_phrase_text(&layout->wording, report->title),
                      compose,
                      report,
                      &layout->wording,
                      hd_report_fact(report, "report"),
                      report->fingerprint.data};
    return hd_report_clear(report, hd_pages_write(&report->job, &pages, path));
}
