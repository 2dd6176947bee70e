# Completes gfamily's commands and options in bash; gfamily must be on the PATH. Source this file,
# or link it to ~/.local/share/bash-completion/completions/gfamily to have it loaded on first use.
eval "$(gfamily completion)"
