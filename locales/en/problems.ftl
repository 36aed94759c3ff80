## Limits

limit-digits = The number of digits must be from 2 to { $most }.
limit-base = The base must be from 2 to { $most }.
limit-trip-moves = A trip can have { $most } moves at most.
limit-trip-kinds = A trip can use { $most } different moves at most.
limit-trip-still = Each move must change the order of the digits.
limit-parts = A trick can have from 1 to { $most } parts.
limit-coefficient = A multiple of one move passes the limit of ±{ $most }.
limit-terms = One step passes the limit of { $most } different moves.
limit-text = The text passes the limit of { $most } characters.
limit-depth = Brackets or names are nested past the limit of { $most } deep.
limit-cells = The table passes the limit of { $most } cells.
limit-answers = The table passes the limit of { $most } different answers.
limit-reading = Multiplying out this text passes the work limit of { $most } products.
limit-product = Multiplying out the steps passes the work limit of { $most } products.
limit-counting = Counting the cells passes the work limit: the first step ties too many digits together. Try fewer digits or a smaller base.
limit-finishing = These moves combine into more than { $most } different ones, which is too many to search.

## A number that cannot be read

number-empty = There are no digits.
number-not-a-digit = “{ $found }” is not a digit.
number-not-in-base = “{ $found }” is not a digit in base { $base }.
number-too-long = That is too long: it has { $found } digits, and there is room for { $most }.

## A relation that cannot be read

notation-empty = There is nothing to read. Try (1 + τ)(1 − τ).
notation-character = The character “{ $found }” has no meaning here.
notation-command = The LaTeX command \{ $name } is unknown here.
notation-name = The name { $name } is unknown. Define it after a comma.
notation-unclosed = This bracket is not closed.
notation-unopened = This bracket closes, but was never opened.
notation-missing-term = A term is missing here.
notation-unexpected = This cannot follow what comes before it.
notation-not-whole = Coefficients must be whole numbers.
notation-bad-power = A power must be a whole number of at most 18 digits.
notation-loose-number = This number could be a power or a multiple. Put ^ or * before it.
notation-position-zero = Positions start at 1, not 0.
notation-position-beyond = Position { $position } is beyond { $digits } digits.
notation-position-repeated = Position { $position } is named twice.
notation-needs-separators = Beyond nine digits, positions need spaces or commas between them.
notation-ambiguous-digit = ({ $digit }) is ambiguous: it could be a coefficient or a fixed point. Drop its brackets, or leave it out.
notation-not-a-rearrangement = { $word } is not a rearrangement of { $letters }.
notation-needs-digits = { $what } needs { $needed } digits, and here there are { $digits }.
notation-not-a-generator = N<…> holds single permutations, each with or without a minus.
notation-not-a-character = These signs are not a character: they make some permutation both + and −.
notation-no-inverse = Only a permutation has an inverse; a sum or a multiple has none.
notation-circular = The name { $name } is defined by itself.
notation-redefined = The name { $name } is defined twice.
notation-not-zero = Only “= 0” can end a relation. Move everything to the left.
notation-bad-call = { $name } is not given a permutation in a form that is known here.
notation-number-itself = This is the number itself, which is written { $word }.
notation-number-rearranged = This is the number with its digits moved, which is written { $word }.
notation-missing-definition = After a comma comes a definition, such as t = (1 2).

## A link. $cause is a whole sentence.

link-problem = The link’s “{ $pair }” cannot be used. { $cause }
link-one-of = It must be one of: { $values }.

## A list of tricks, in a file or in the browser's storage

shelf-damaged = It is damaged near line { $line }, or is not a list of tricks.
shelf-unknown-format = It has no known format.
shelf-newer = It was saved by a newer version of Number tricks (format { $format }).
store-blocked = Storage is blocked here. { store-until-closed }
store-full = Storage is full. { store-until-closed }
store-unreadable = The stored list cannot be opened. { $cause } It is left untouched. { store-until-closed }
store-until-closed = New tricks and progress last only until this page is closed, so export them to keep them.

## Why there is no answer to predict

hindrance-unfinished = This trick is not finished yet.
hindrance-not-a-trick = These steps are not a trick yet: the answer depends on the number.
hindrance-no-number = We found no number that works. Each goes below 0, gets too long or gives 0.
notation-bad-sum = A sum needs limits, as in {"\\sum_{i=0}^{n-1} \\rho^i"}, or a group, as in {"\\sum_{h \\in D_3} h"}.
