# The fixed wording of review.html and of the comment sheet. Fields in braces are filled in.
review: Review
needs_script: This page needs JavaScript. The same calculation is in package.pdf.
skip: Skip to the sheet
pages: Pages
blocks: Blocks
page_verdict: Verdict
page_checks: Checks
page_blocks: Listed blocks
page_tables: Tables and notes
page_inputs: Inputs
page_file: Project file
page_register: Register
page_comments: Comments
page_help: Help
checker: Your name
save: Save review
load: Load review
progress: "{ticked} of {total} ticked"
progress_queried: "{count} queried"
progress_changed: "{count} changed"

search: Search
search_hint: strake 2, sigma_cr, 5.28 …
part: Part
at_least: Utilisation from
source_status: Source status
any: any
no_check: no check
clear: Clear filters
listed: "{count} of {total} blocks"
checks_listed: "{count} of {total} checks. The filters apply here too."
none_listed: No block passes the filters.
filtered_out: The filters hide this block from the list.
no_such_block: This revision has no block "{block}".
previous: ← Previous
next: Next →
all_of_clause: All listed blocks of this clause
more: Show {count} more
drawings: The drawings and plots are in package.pdf.
reliances: Formulas under the governing checks that are unconfirmed or a choice
more_standings: "{count} more checks, none worse than these, are under Checks."

tick: ✓ Tick
query: "? Query"
comment: Comment
ticked: ticked
queried: queried
changed: changed since reviewed
unseen: not looked at
gone: no longer in the calculation
was_ticked: was ticked
was_queried: was queried
was_none: had a comment
in_revision: in revision {revision}
by: by {name}
changed_means: "Its clause or its inputs changed since it was reviewed ({was}). Tick or query it again."
no_comments: There are no queries or comments.
heading_queried: Queries
heading_changed: Changed since reviewed
heading_comments: Other comments
heading_gone: Blocks that are gone
remove: Remove
removed: The comment on "{block}" was removed.

saved: The review was handed to the browser as {name}.
loaded: "Loaded {name}. Blocks in it: {count}."
queries_kept: "Queries made here stay open where the file has none: {count}."
undo: Undo
undone: The review is as it was before.
dismiss: Dismiss
untouched: Your review is unchanged.
not_a_review: "{name} is not a review. Choose a file that this page saved."
damaged: "{name} is damaged ({field}). Load another copy."
cut_short: not whole JSON
too_large: "{name} is too large to be a review. Choose a file that this page saved."
newer: "{name} has format {format}, and this page reads format {ours}. Build the page with a newer calcdoc."
other_job: "{name} is a review of another job, \"{job}\"."
load_anyway: It is this job; load it
no_storage: This browser does not keep the review. Save it to a file before you close or reload the page.
stored_damaged: The review that this browser kept is damaged, and was set aside. Load your last saved file.
stored_newer: This browser keeps a review of a newer format for this job, and this page leaves it alone. Save your work here to a file.

help_links: Click a number or a symbol to go to where it arose. The browser's Back button returns.
help_keeping: This browser keeps your review for this job number and title, though some browsers keep it only while the page stays in its folder. Save it to a file to keep it safe or pass it on. Loading a file adds it to what is here, and joins the comments.
help_revisions: In a new revision, a tick stays only on a block whose clause and input values are the same. The other reviewed blocks are flagged as changed and keep their comments.
help_printing: Printing gives the page that is open. "Listed blocks" has the working of all that pass the filters.
keys: Keys
key_j: Next block in the list
key_k: Previous block in the list
key_n: Next block that is changed or not looked at
key_t: Tick the block, or take the tick away
key_q: Query the block and write why, or take the query away
key_c: Write a comment
key_/: Search
key_Esc: Leave a field
key_↑ ↓: Move in the list of blocks
key_Tab, Enter: Move from number to number, and follow one
key_Alt+←: Go back

comments: Review comments
disclaimer: These are working notes from a review file, with names as they were typed. They are not a signature, an approval or an independent check.
entered_by: "Entered by: {names}."
no_name: No name was entered.
count_ticked: Ticked
count_queried: Queried
count_changed: Changed since reviewed
count_unseen: Not looked at
count_all: Blocks in all
state: State
noted: comment
