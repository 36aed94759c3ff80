## A number that a step on paper refers to, in each role that it can have in the step

# [new] is what the sentence before has made. [last] is what the step before gave.
# [earlier] is the answer that step-go-back has just named.
step-object =
    { $kind ->
        [start] your starting number
        [last] your last answer
        [earlier] that answer
        [zero] zero
       *[new] the new number
    }
step-from = from { step-object }
step-to = to { step-object }
step-of = of { step-object }

## Steps on paper. $number, $added, $taken, $one and $other are each a step-object.
## $from, $to and $of are a step-from, a step-to and a step-of.

step-reverse = Write { $number } backwards.
step-first-to-end = Move the first digit { $of } to the end.
step-last-to-front =
    { $digits ->
        [1] Move the last digit { $of } to the front.
       *[other] Move the last { $digits } digits { $of } to the front.
    }
step-swap = Swap { $pair } { $of }.
step-swap-twice = Swap { $pair } { $of }, and also { $other }.
step-order = Write the digits { $of } in this order: { $order }.
step-double = Double { $number }.
step-multiply = Multiply { $number } by { $by }.
step-subtract = Subtract { $taken } { $from }.
step-add-to = Add { $added } { $to }.
step-copy = Write down { $number }.
step-go-back = Go back to the answer of step { $step }.
step-zero-rule = Keep any 0 in front, so that each result has { $digits } digits.
step-unlisted = Only the first { $most } steps are listed.
step-box = Put the answer in a box.
step-box-minus = Put the answer in a box, with a minus sign in front.
# $mark is "2 ×" or "−2 ×".
step-box-marked = Put the answer in a box, with “{ $mark }” in front.
step-boxes = Add up the boxes.
step-boxes-signed = Add up the boxes, but subtract those with a minus sign.
step-boxes-multiply = Multiply each box that has a number in front.
# Two sentences in a row.
step-then = { $rest } { $next }
step-difference = Look at { $one } and { $other }. Subtract the smaller from the larger.
step-note-too-long = That has more than { $digits } digits, so the trick stops here.
step-note-zero = Keep the 0 in front: <b>{ $kept }</b>.

## Two digits, as the object of "swap"

pair-first = the first two digits
pair-last = the last two digits
pair-ends = the first and last digits
pair-middle = the middle two digits
pair-other = { $one } and { $other }

## Calculations such as ab + ba and ab − ba, which always give a multiple. $multiple and $times are the same number.

pattern-digit-sum = Always a multiple of <b>{ $multiple }</b>: it is { $times } times the sum of the digits.
# $from and $taken are each a digit-subject.
pattern-difference = Always a multiple of <b>{ $multiple }</b>: it is { $times } times the difference, { $from } minus { $taken }.
pattern-letters = Always a multiple of <b>{ $multiple }</b>: with digits <m>{ $letters }</m>, it is <m>{ $formula }</m>.
# $product is "111 = 3 × 37".
pattern-factors = Also, { $product }.
pattern-none = The totals have no common divisor but 1.
# In the envelope, and after "Gives".
pattern-multiple = a multiple of { $multiple }

# A switch. It names the school method in which a borrow adds ten to the top row and one to the bottom row.
subtract-by-adding = Subtract by equal additions
magic-invent = Invent a trick
magic-open = Open the envelope
