## The class wall

class-title = Class wall
class-count =
    { $count ->
        [one] { $count } number. What did you get?
       *[other] { $count } numbers. What did you get?
    }
class-working = Working it out…
class-cannot-swap = Some numbers go below 0. Subtracting the smaller from the larger would break this trick.
class-numbers = Our numbers
class-steps = The steps
class-invitation = Type a number in the box below, and press Enter.
class-how-to-type = To add a name and what they got, type <b>name: number = answer</b>
class-how-to-paste = You can also paste a spreadsheet or a chat. Tap a card to correct it.
# $name is the name of a move.
class-how-to-mark = To mark a pupil’s own trick, paste its link or type <b>name: { $name }, { $name } = answer</b>
class-private = The wall stays in this tab, and is never put in a link.
class-entries = Add or paste
# Shown in the empty box: the two things that can be typed there.
class-placeholder = number, or number = answer
# $line is what was typed, and $reason a whole sentence.
class-not-added = “{ $line }” was not added. { $reason } To add an answer, type number = answer.
class-already = That is on the wall already.
class-clear = Clear the wall
class-clear-warning = This removes everyone’s numbers and tricks from this wall. It cannot be undone.
class-clear-yes = Yes, clear it
class-hide-names = Hide names
class-download = Download
class-download-note = The file opens in a spreadsheet. It has everyone’s names, even when they are hidden here. If it opens in one column, choose semicolons.
# $what is class-numbers or class-gallery.
class-download-commas = { $what } (CSV)
class-download-semicolons = { $what } (CSV with semicolons)
class-earlier = Back to the last trick’s wall
# Stands for a pupil who is known only by an e-mail address.
class-seat = Seat { $seat }
class-hide = Hide the answers
# Follows the answer in large figures: "1089, 24 of us".
class-agreed = { $count } of us
class-exceptions = Worth a look
class-more-below = More below
class-where = Here { $clause }.
class-off-rule = These numbers do not follow the rule.
class-below-zero = Goes below 0.
class-too-long = Gets too long.
class-unanswered = The answer is not a number.
class-gave = { $number } gives { $answer }
# $answer is what a pupil says, which may be wrong.
class-said = From { $number }, they got { $answer }
class-plot = Our numbers on a plot
class-plot-framed = Our numbers have a frame round them.
class-plot-several = The other digits change the colours, so there is more than one plot.
class-plot-spoken = Plot of our numbers. The arrow keys move from square to square.
class-plot-more = More plots

## The pupils’ own tricks

class-gallery = Our tricks
class-collection = Answers that our class has found
class-claims = Says { $answer }
class-gives = It gives { $answer }
class-also-gives = Other numbers give { $answer }
class-gives-multiple = It gives a multiple of { $multiple }
class-away = These moves do not come home.
# In lower case. A line of homework that has this word is about the square.
class-square = square
class-no-one-answer = We found no simple rule that gives one answer.
class-right = Right
class-right-for = Right for numbers such as { $number }
class-wrong = Not right
class-unchecked = Too big to check
class-same-as = Same trick as { $names }
class-same-count =
    { $count ->
        [one] { $count } other has this trick
       *[other] { $count } others have this trick
    }
class-remove-trick = Remove { $name }

## A pupil’s card

class-card-name = Name
class-card-number = Starting number
class-card-save = Correct the card
class-card-remove = Remove the card
class-corrected = The card is corrected.
class-removed = The card is removed.

## What a typed line or a paste did

class-added =
    { $count ->
        [one] Added { $count } pupil.
       *[other] Added { $count } pupils.
    }
class-answered =
    { $count ->
        [one] { $count } pupil has a new answer.
       *[other] { $count } pupils have a new answer.
    }
class-added-tricks =
    { $count ->
        [one] Added { $count } trick.
       *[other] Added { $count } tricks.
    }
class-added-nothing = Nothing was added.
class-repeated =
    { $count ->
        [one] { $count } was here already.
       *[other] { $count } were here already.
    }
class-padded = { $short } was taken as { $number }.
class-padded-more = Other short numbers got a 0 in front too.
class-some-left-out = Something was left out.
class-undo = Undo
class-redo = Redo
class-undone = Undone.
class-redone = Redone.
class-pair = Are { $number } and { $other } two pupils, or a number and its answer?
class-two-pupils = Two pupils
class-pair-one = Number and answer
class-twin = { $number } was on the wall already. Is this the same pupil?
class-twin-one = The same pupil
# $columns lists the next three messages.
class-from-table = Read { $columns }.
class-numbers-from = numbers from { $column }
class-names-from = names from { $column }
class-answers-from = answers from { $column }
class-column-headed = “{ $heading }”
class-column-numbered = column { $position }
class-no-column = No column seems to hold the numbers.
class-change = Change columns
class-column-unused = Not used
class-column-name = Names
class-column-number = Numbers
class-column-got = What they got
class-left-out = { $count } left out
class-no-number = No { $digits }-digit number was found here.
class-partly-used = This line has a card, but without { $numbers }.
class-unused-column = This column was not used.
class-title-or-total = This looks like a title or a total.
class-too-many = The wall has room for only { $most }.
class-cut = The paste is too long. Only the first { $lines } lines and { $characters } characters are read.
class-unsaved = This browser cannot keep the wall, so a reload will lose it.
class-unplaced = This wall comes from an older version, and some edits could not be matched to their cards. Nobody was lost, but check for cards that you had removed or corrected.
