# Turns reports/labels.xml into rows of C, so that the English labels stand in one place.
BEGIN { RS = "<" }
/^label name="/ {
    name = $0
    sub(/^label name="/, "", name)
    sub(/".*/, "", name)
    text = substr($0, index($0, ">") + 1)
    gsub(/[ \n]+/, " ", text)
    id = toupper(name)
    gsub(/-/, "_", id)
    printf "HD_LABEL(%s, \"%s\", \"%s\")\n", id, name, text
}
