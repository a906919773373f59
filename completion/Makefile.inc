# Under the prefix, where bash-completion looks too. The installed file bears the command's name.
bashcompletiondir = $(datadir)/bash-completion/completions
dist_bashcompletion_DATA = completion/hilldale
