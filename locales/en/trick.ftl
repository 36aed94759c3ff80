## Moves, as a tile names them. A tile has room for two short lines.

move-keep = as it is
move-reverse = reverse
move-last-to-front = last to front
move-first-to-end = first to end
# The last two or more digits go to the front together.
move-several-to-front = last { $count } to front
move-swap-first = swap first two
move-swap-last = swap last two
move-swap-ends = swap ends
move-swap-middle = swap middle
move-swap = swap places { $one } and { $other }
move-swap-pairs = swap in pairs
move-swap-halves = swap halves
move-reverse-but-first = reverse all but first
move-reverse-but-last = reverse all but last
# Each of two runs of digits is reversed by itself.
move-reverse-runs = reverse first { $first } and last { $last }
move-turn-right = turn right
move-turn-left = turn left
# $order lists the place that each digit comes from: "2, 4, 1, 3".
move-mix = reorder as { $order }

## What a trick with no title is called. $name is the name of a move.

name-repeated =
    { $times ->
        [2] { $name } twice
       *[other] { $name } { $times } times
    }
name-unnamed = a trick with { $digits } digits

## Symbols, as a screen reader says them

spoken-rho = rho
spoken-sigma = sigma
spoken-tau = tau
spoken-mu = mu
spoken-squared = squared
spoken-plus =
    { $times ->
        [1] plus { $name }
       *[other] plus { $times } times { $name }
    }
spoken-minus =
    { $times ->
        [1] minus { $name }
       *[other] minus { $times } times { $name }
    }
spoken-part = First { $first }. Then { $second }.

## A digit by its place. The first digit is the leftmost one. $position counts from the left.

# Alone, as a label or in a list.
digit-label =
    { $place ->
        [first] first digit
        [second] second digit
        [third] third digit
        [fourth] fourth digit
        [middle] middle digit
        [last] last digit
       *[later] digit { $position }
    }
# As the subject of a clause, never at the start of a sentence.
digit-subject =
    { $place ->
        [later] { digit-label }
       *[other] the { digit-label }
    }
# As the object of "swap".
digit-object = { digit-subject }
# What another digit is compared with: "… is bigger than the last".
digit-against =
    { $place ->
        [first] the first
        [second] the second
        [third] the third
        [fourth] the fourth
        [middle] the middle one
        [last] the last
       *[later] digit { $position }
    }
# Where one of three digits is put.
digit-spot =
    { $place ->
        [first] first
        [middle] in the middle
       *[last] last
    }

## What a magician asks for. $clause is one of the clauses below, or a list of them.

ask-any = Think of any { $digits }-digit number.
ask-where =
    { $digits ->
        [8] Think of an 8-digit number where { $clause }.
        [11] Think of an 11-digit number where { $clause }.
        [18] Think of an 18-digit number where { $clause }.
       *[other] Think of a { $digits }-digit number where { $clause }.
    }
ask-falling =
    { $digits ->
        [3] Think of three different digits. Write them in order, biggest first.
       *[other] Think of { $digits } different digits. Write them in order, biggest first.
    }
ask-rising = Think of { $digits } different digits. Write them in order, smallest first.
# $biggest and $smallest are each a digit-spot.
ask-ordered-three = Think of three different digits. Write the biggest { $biggest } and the smallest { $smallest }.
ask-tricky = Only some { $digits }-digit numbers work, so use one of mine.
ask-example = Like <b>{ $number }</b>.
ask-examples = Like <b>{ $one }</b> or <b>{ $other }</b>.
ask-pick = Pick one for me
ask-picked = Use <b>{ $number }</b>.
ask-gives = { $number } gives <b>{ $total }</b>
ask-misfit = { $number } breaks that rule, and gives { $total }.
ask-misfit-below = { $number } breaks that rule: a subtraction goes below 0.
ask-misfit-long = { $number } breaks that rule: a result has too many digits.
ask-misfit-lucky = { $number } breaks that rule, but works too.
ask-use = Use { $number }
ask-other-answer = Make { $answer } the answer
ask-hard = The rule for this trick is hard to follow.
ask-easier = Try the nearest easy one.
ask-in-letters = For the digits <m>{ $letters }</m>, the rule is <m>{ $condition }</m>.
ask-in-base = { $request } Work in base { $base }.

## Clauses. Each always follows a word such as "where", "when" or "if".

clause-and = { $rest }, and { $next }
clause-not-all-same = the digits are not all the same
clause-differ = { $left } is different from { $right }
clause-falling = each digit is smaller than the one before
clause-rising = each digit is bigger than the one before
clause-ordered-three = the digits are different, with the biggest { $biggest } and the smallest { $smallest }
clause-ordered = the digits are different, and from biggest to smallest are: { $order }
clause-tricky = the digits follow a rule that is hard to say
# $left is a digit-subject, or a sum-minus. $right is a digit-against.
clause-compare =
    { $order ->
        [less] { $left } is smaller than { $right }
        [at-most] { $left } is no bigger than { $right }
        [equal] { $left } is the same as { $right }
        [at-least] { $left } is at least as big as { $right }
       *[greater] { $left } is bigger than { $right }
    }
clause-bound =
    { $order ->
        [less] { $left } is less than { $bound }
        [at-most] { $left } is { $bound } or less
        [equal] { $left } is { $bound }
        [at-least] { $left } is { $bound } or more
       *[greater] { $left } is more than { $bound }
    }
clause-letters = <m>{ $condition }</m>, for the digits <m>{ $letters }</m>
condition-any = any digits
sum-minus = { $sum } minus { $next }

## A number in a worksheet's proof

mention-object =
    { $kind ->
        [chosen] your starting number
        [result] your result
       *[results] result { $which }
    }
