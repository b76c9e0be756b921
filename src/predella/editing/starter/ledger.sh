# Keeps a copy of the site's ledger.json on the branch ledger-copy, so that the published addresses
# are remembered even if the host loses the site. The workflow runs this; you need not.
#
#   fetch            put the copy into the folder ledger-copy/, which stays empty if there is none
#   wait DIR URL     wait until the site at URL serves the ledger of the site in DIR
#   save DIR [URL]   replace the copy by the ledger of the site in DIR, in the repository at URL
set -eu
branch=ledger-copy

stop() {
  echo "error: $*" >&2
  exit 1
}

# Git takes LEDGER_TOKEN from the environment, so that it is never in a file or a command line.
git_with_token() {
  if [ -z "${LEDGER_TOKEN:-}" ]; then
    git "$@"
  else
    helper='!f() { echo username=x-access-token; echo "password=$LEDGER_TOKEN"; }; f'
    git -c credential.helper= -c "credential.helper=$helper" "$@"
  fi
}

fetch() {
  rm -f "$branch/ledger.json"
  mkdir -p "$branch"
  # Only status 2 says that the repository answered, and has no such branch.
  status=0
  git_with_token ls-remote --exit-code origin "refs/heads/$branch" >/dev/null || status=$?
  case "$status ${LEDGER_FROM:-}" in
    "0 first-publication")
      stop "the site has been published, so set LEDGER_FROM to base_url," \
        "or to ledger-copy while that address does not serve the site" ;;
    "0 "*)
      git_with_token fetch --quiet --no-tags origin "refs/heads/$branch" ||
        stop "the branch $branch could not be fetched; run this job again"
      git cat-file blob FETCH_HEAD:ledger.json >"$branch/ledger.json" ||
        stop "the branch $branch has no ledger.json; if it holds work of yours, rename it" ;;
    "2 ledger-copy")
      stop "LEDGER_FROM is ledger-copy, but there is no such branch; if the site was ever" \
        "published, set LEDGER_FROM to an address or a folder that has its ledger.json" ;;
    "2 first-publication") mkdir -p first-publication ;;
    "2 "*) echo "There is no branch $branch yet." ;;
    *) stop "the repository did not say whether it has the branch $branch; run this job again" ;;
  esac
}

wait_until_served() {
  for _ in $(seq 60); do
    if curl --silent --location --max-time 60 "${2%/}/ledger.json" | cmp -s - "$1/ledger.json"; then
      return
    fi
    sleep 5
  done
  stop "$2 does not serve this build, so the copy is left as it is; see whether the deploy failed"
}

# The commit has no parent, so a name that the ledger forgets leaves the branch too.
save() {
  [ -n "${LEDGER_TOKEN:-}" ] ||
    stop "no copy of the ledger can be kept: LEDGER_TOKEN must hold a token that may push"
  repository=${2:-$(git remote get-url origin)}
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  cp "$1/ledger.json" "$scratch"
  git -C "$scratch" init --quiet
  git -C "$scratch" add ledger.json
  # Cloudflare looks for [skip ci] at the start; GitHub, GitLab and Netlify anywhere.
  git -C "$scratch" -c user.name=Predella -c user.email=predella@invalid \
    commit --quiet --message "[skip ci] Keep a copy of the ledger"
  git_with_token -C "$scratch" push --quiet --force "$repository" "HEAD:refs/heads/$branch" ||
    stop "the copy was not saved; the token must be allowed to force-push to the branch $branch"
}

case "${1:-}" in
  fetch) fetch ;;
  wait) wait_until_served "$2" "$3" ;;
  save) save "$2" "${3:-}" ;;
  *) stop "give one of fetch, wait and save" ;;
esac
