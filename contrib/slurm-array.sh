#!/bin/sh
# Usage: slurm-array.sh INPUT OUT SHARDS [SETTING...]
# Submits a job array that analyses the folder INPUT in shards, and a job that merges them into OUT
# afterwards. Both folders must have the same path on every node. Submit it again to resume.
# SBATCH_PARTITION and the like choose the resources; CPUS is the cores for each shard.
set -eu

if [ $# -lt 3 ]; then
    echo "usage: $0 INPUT OUT SHARDS [SETTING...]" >&2
    exit 2
fi
hilldale=${HILLDALE:-hilldale}
out=$2

if [ -z "${HILLDALE_SHARDS:-}" ]; then
    # Both jobs run this script again, and know themselves by this variable.
    export HILLDALE_SHARDS="$3"
    unset SLURM_ARRAY_TASK_ID
    mkdir -p "$out"
    array=$(sbatch --parsable --job-name=hilldale --array="1-$3" --cpus-per-task="${CPUS:-1}" \
        --export=ALL --output="$out/shard-%a.log" "$0" "$@")
    # "afterany", since a part that is out of tolerance gives a status other than 0.
    exec sbatch --job-name=hilldale-merge --dependency="afterany:${array%%;*}" \
        --export=ALL --output="$out/merge.log" "$0" "$@"
fi

shards=$out/shards-of-$HILLDALE_SHARDS
input=$1
shift 3
if [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
    # Of the settings, merge takes those that bear on the lot's report.
    previous=
    for word; do
        shift
        case $previous in --layout | --logo | --recipe | --csv-style) set -- "$@" "$previous" "$word" ;; esac
        case $word in --pdf | --layout=* | --logo=* | --recipe=* | --csv-style=*) set -- "$@" "$word" ;; esac
        previous=$word
    done
    exec "$hilldale" merge "$shards"/* --out "$out" "$@"
fi
exec "$hilldale" batch "$input" --shard "$SLURM_ARRAY_TASK_ID/$HILLDALE_SHARDS" \
    --out "$shards/$SLURM_ARRAY_TASK_ID" --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"
