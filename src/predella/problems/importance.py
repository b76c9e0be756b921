"""How much each kind of warning matters, which decides where a registrar is shown it."""

from enum import IntEnum

from predella.problems import Problem


class Importance(IntEnum):
    """The classes of warnings, in the order in which they are printed."""

    PRIVACY = 1  # what is public, or where, may not be what the museum wants
    MEANING = 2  # a page may say something other than its source
    OMISSION = 3  # something was left out or kept only as text; what is published is true
    REPAIR = 4  # nothing is lost


_CODES = {
    Importance.PRIVACY: """
        metadata-kept withheld-fields
        private-column sensitive-place withheld-columns draft-rows mass-removal no-objects
        uri-moved uri-removed starter-address starter-example unread-flag withheld-maker
        not-forgotten ledger-replaced
    """,
    # A cell that is `left-out` is often a qualifier, without which an attribution is false.
    Importance.MEANING: """
        unmapped-columns unlisted-columns unpinned-guess corrected-column id-column left-out
        absent-path
        pattern-unmatched empty-column uneven-lists unknown-qualifier ambiguous-name shared-id
        conflict content-as-name old-type
        date-ambiguous date-reversed date-impossible dimensions-disagree provenance-date
        provenance-order alike-events encoding-garbled encoding-guessed encoding-mixed
        table-empty table-long-row table-no-header table-quote unread-file rule own-rule
        table-unnamed-column colonial-vocabulary unused-shape unmatched-media
        link-conflict retired-term
        namesakes partial-export shared-record-id
    """,
    Importance.OMISSION: """
        date-unread dimensions-ambiguous dimensions-no-unit dimensions-unread kept-as-text empty
        empty-file cycle no-place not-a-node not-a-record scalar-type too-many unknown-key
        lost-qualifier missing-id
        unlinked-node unnamed-reference name-without-uri dangling-link link-left-out unjoined-row
        table-cell-error table-row-skipped table-several-sheets table-title-rows missing-media
        active-media captions-format file-and-url image-format image-pages original-withheld
        no-translation not-in-edm host-files host-redirects
        only-named
        empty-vocabulary vocabulary-cycle dangling-parent
        maker-detail former-id redirect-left-out unread-extension value-left-out unread-fields
    """,
    Importance.REPAIR: """
        bare-reference control-character embedded-entity embedded-id encoding-nul html-in-text
        loose-date media-name merged-spelling missing-content missing-label misspelt-key old-key
        old-pattern one-or-list repaired-address repeated-media tagged-label unknown-context
        unused-link wrapper
    """,
}
BY_CODE = {code: importance for importance, codes in _CODES.items() for code in codes.split()}

# Linked Art's reader gives these codes both to losses and to repairs; the hint tells them apart.
_SOMETIMES_REPAIRS = ("old-type", "scalar-type")
_HINT_OF_A_REPAIR = "nothing is lost"


def importance_of(problem: Problem) -> Importance:
    """Return the class of a warning. An unknown code is never taken for harmless."""
    if problem.code in _SOMETIMES_REPAIRS and problem.hint.startswith(_HINT_OF_A_REPAIR):
        return Importance.REPAIR
    return BY_CODE.get(problem.code, Importance.MEANING)


def is_harmless(problem: Problem) -> bool:
    """Tell whether a problem is only the report of a repair that lost nothing."""
    return problem.severity == "warning" and importance_of(problem) is Importance.REPAIR
