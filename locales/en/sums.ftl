## Change the calculations: the shape and its tiles

build-picker = Change the calculations
build-to-trip = Move the shape
build-digits-in-base = { $digits } digits, base { $base }
build-number = My number
build-number-padded = With zeros in front, that is { $number }.
build-number-new = Your number is now { $number }.
build-use-digits = Use { $digits } digits
build-tiles = Moves
# The spoken name of a tile or a term: "reverse, 395".
build-tile = { $name }, { $number }

## The calculations come in pairs: the first uses the starting number, and the second uses the first one's answer.

build-trick = Your trick
build-step = Step { $step }
build-steps = Steps { $first }–{ $last }
build-sum =
    { $sum ->
        [first] First calculation
       *[second] Second calculation
    }
build-sum-of-pair =
    { $sum ->
        [first] Pair { $pair }, first calculation
       *[second] Pair { $pair }, second calculation
    }
build-use-starting = Use your starting number
build-use-starting-again = Your starting number again
build-use = Now use { $number }
build-use-answer = Now use that answer
build-use-box = Put that answer in a box
build-use-unchanged = Keep that answer
build-empty = Tap here to fill this calculation.
build-empty-active = Tap moves to put them here.
build-more-terms = and { $terms } more
build-change-sign = Change sign
build-one-fewer = One fewer
build-remove = Remove
build-below-zero = That goes below 0.
build-too-long = That has more than { $digits } digits.
build-swapped = That goes below 0, so subtract the smaller from the larger: { $number }.
# N is the paper's name for wrapping or chopping a total so that it fits the digits.
build-output = The output of <m>N</m> is { $number }.
build-use-number = Try { $number }
# Stands before a calculation such as 6174 + 4815 = 10989.
build-add-up = Add up

## The verdict

build-multiplying = Multiplying out
# Each stands over a row such as 593 − 359 + 359 − 935, in which equal numbers are crossed out in pairs.
build-cancels = Your digits all cross out. So the answer comes only from borrowing or carrying:
build-digits-cancel = These do not pair off, but their digits cancel:
build-left-over = Your steps without borrowing or carrying. In a trick, every number crosses out:
build-products = Numbers in all: { $products }. Left over: { $left }.

## Hints. $tile is the name of a move.

build-hint-to-go =
    { $tiles ->
        [one] Hint: 1 move to go
       *[other] Hint: { $tiles } moves to go
    }
build-hint-put-in = Tap <b>{ $tile }</b> to put it in the calculation.
build-hint-take-out = Tap <b>{ $tile }</b> to take it out of the calculation.
build-hint-alter = Tap <b>{ $tile }</b> to change it in the calculation.

## The tools

build-more = More
build-redo = Redo
build-add-sums = Add two more calculations
build-remove-sums = Remove these two calculations
build-finish = Finish it for me
build-type-it = Type it

## The headline

headline-name = The trick in one sentence
# $ask is a whole request: "Think of three different digits."
headline-always = { $ask } You always get <b>{ $answer }</b>.
# $letters is abc, and $condition is such as a > c.
headline-pick = Pick { $letters } with { $condition }. You always get <b>{ $answer }</b>.
headline-cancel = The digits cancel.
headline-no-number = The digits cancel, but no number works.
headline-none-works = Every number goes below 0, gets too long or ends on 0.
headline-unfinished = Not finished yet.
headline-aim = Put moves in every calculation. In a trick, many different numbers end on the same answer.
headline-no-trick = Not a trick yet.
headline-witness = { $one } gives { $first }, but starting from { $other } gives { $second }.
headline-totals-differ = Different numbers give different answers.
# $pattern is a whole sentence: "Always a multiple of 11."
headline-before-last-step = Before the last step: { $pattern }
# $rest is such as 222 × (a + b + c), and $example is headline-left-over-by.
headline-left-over-remark = Without carrying, the digits leave { $rest }. { $example }
headline-left-over-by = For { $number } that is { $sum }.
headline-keep = Save
headline-perform = Perform it

## Type it

typing-label = Relation
# While the field is empty. $one and $other are examples in notation.
typing-example = Type a relation, such as { $one } or { $other }. LaTeX works too.
typing-reading = Reading
typing-read-as = Read as:
typing-use = Use this relation
typing-unfinished = The last bracket is g, and the rest is f. If one comes to 0, that calculation is left empty.
typing-order = Here the right factor of * acts first. GAP and Sage multiply the other way round.
typing-use-order = Use their order
typing-last-stays = The last relation that could be read stays in view.
typing-other-length = Read it on { $digits } digits
# $definition is such as t = (1 3).
typing-define = It is null with { $definition }. Use that
typing-clear-denominators = Clear the denominators
typing-use-letters = Write it in letters

## More digits, bases and moves

more-family = Tricks such as reversing and turning work on any number of digits. Any other trick is cleared, and Undo brings it back.
more-own-tile = Make a move of your own
more-tile-how = Tap two digits to swap them, as often as you like.
more-tile-effect = “{ $name }” turns { $from } into { $to }.
more-tile-use = Put it in the calculation

## Ways to finish it. $sum says which calculation of a pair is meant.

finish-find =
    { $sum ->
        [first] Find the first calculation
       *[second] Find the second calculation
    }
finish-nothing-yet = Put a move or two in the first calculation. Then come back, and this finds the rest.
finish-searching = Searching
finish-no-part = Two more calculations can make this cancel, but no number would work. Change a sign and try again.
finish-none-works =
    { $sum ->
        [first] The first calculation can be cancelled, but then every number goes below 0, gets too long or ends on 0.
       *[second] The second calculation can be cancelled, but then every number goes below 0, gets too long or ends on 0.
    }
finish-cannot =
    { $sum ->
        [first] Nothing can cancel the first calculation. What it does can be undone, so it never loses track of the digits.
       *[second] Nothing can cancel the second calculation. What it does can be undone, so it never loses track of the digits.
    }
finish-left-over =
    { $sum ->
        [first] No first calculation cancels what the other calculations leave over.
       *[second] No second calculation cancels what the other calculations leave over.
    }
finish-change =
    { $sum ->
        [first] Make a small change to the first calculation
       *[second] Make a small change to the second calculation
    }
