## "Why?": a box holds a result. Inside it are cards, which show the number with its digits moved, and gold:
## the coins that borrowing or carrying adds to each column. A message that ends in -title heads a beat.
## A sentence that ends in a colon is followed by an equation.

why-unfinished = There is nothing to explain yet. Make a move, or fill the empty step, and ask again.
# The last button, which closes the explanation.
why-done = Got it!
why-count = { $beat } of { $beats }
why-mine = My number, { $number }
why-clearer = A clearer one, { $number }
# Here $number may be a subtraction, such as 358 − 853.
why-below-zero = { $number } goes below 0
why-too-long = { $number } gets too long
# $fault is one of the two above.
why-instead = { $fault }, so we follow { $number }.
why-stuck = No other number that we tried can be done on paper either, so there are no boxes to look inside. Switch on Symbols to see the algebra.
why-trail = The trip
why-start = start
why-table = The working in columns

## Where the gold comes from

why-title = Why { $answer }?
why-title-no-trick = Why is this not a trick?
why-swapped = The larger number goes on top.
why-regrouped = In your first subtraction you had to borrow. The <b>gold</b> coins show what each column got or lent.
# Equal additions. $base is nearly always 10.
why-added-equally = In your first subtraction you added { $base } above, and 1 below in the next column. The <b>gold</b> coins show what each column got or gave.
why-traded = In your first step you had to carry or borrow. The <b>gold</b> coins show what each column got or gave.
why-no-gold = Borrowing or carrying would leave <b>gold</b> coins. Your first step needs neither, so it leaves none.
# A switch to subtraction by equal additions, in a child's words.
why-other-way = I subtract another way
# Above a coin: "got 10, lent 1".
why-trade =
    { $kind ->
        [got] got { $amount }
        [lent] lent { $amount }
       *[gave] gave { $amount }
    }
why-worth = worth { $worth }
why-fair = It is a fair trade, so together they are worth 0:

## Inside a box

why-inside-title = Look inside the box { $boxed }
why-inside = It came from { $subtraction }, so it holds those two numbers as <b>cards</b>, and the gold. Check the ones:
why-inside-any = It holds each number of that step as a <b>card</b>, and the gold. Check the ones:
why-on-way = Your moves will turn this box into { $last }.
why-goal = <b>At the end you add up the boxes. If their cards cross out, your number is gone.</b>
# Above the boxes, while they have moves to make and after.
why-boxes-on-way = boxes so far
why-boxes = boxes
# On a new box, which shows its borrowing when it is tapped.
why-how = how?
# Under a box that has just moved.
why-was = was { $number }
why-to-cards = Back to the cards
# Beside a card. There is room for two short lines.
why-tag-own = your number
why-tag-moved = yours, moved
why-tag-shape = on the shape
why-tag-columns = the cards’ columns
# Beside the gold as it was before a move.
why-tag-before = before
why-tag-gold =
    { $boxes ->
        [1] gold worth <b>{ $worth }</b>
       *[other] older gold <b>{ $worth }</b>
    }
# Each stands before an equation.
why-all-gold = All the gold:
why-all-boxes = The boxes:

## A move. $name is the move's name, and $made its number in the trip.

why-move-title = Move { $made }: { $name }
why-move =
    { $boxes ->
        [1] The box moves as the shape does, and so does everything inside it.
       *[other] The boxes move as the shape does, and so does everything inside them.
    }
why-step-title = { $from } becomes { $to }
why-step = You moved the digits of the box. So everything inside it moves the same way.
# "10 ones became 1000". $unit is the message below, or such as "× 64".
why-became = A coin is worth more or less in another column: <b>{ $amount } { $unit } became { $worth }</b>.
# What a coin counts. $count is its amount without the sign.
why-coin-unit =
    { $power ->
        [0]
            { $count ->
                [one] one
               *[other] ones
            }
        [1]
            { $count ->
                [one] ten
               *[other] tens
            }
        [2]
            { $count ->
                [one] hundred
               *[other] hundreds
            }
       *[3]
            { $count ->
                [one] thousand
               *[other] thousands
            }
    }

## A new box. $number is 853, $moved is 583, and $subtraction is "853 − 583".

why-question-title = The move spoilt your plus card
why-question = The minus card follows the shape, so at home it will be { $number }. To cross it out, <b>the plus card must be { $number } too</b>. Which subtraction gets rid of { $moved } and brings { $number } back?
why-question-miss = Those are the numbers on the shape. You need −{ $moved } and +{ $number }.
why-subtract-title = Next comes { $subtraction }
why-subtract = Its box brings two cards, and new gold that is worth 0.
why-home-title = Move { $made }: { $name }. Home!
why-home = The boxes move again, with their gold and the two cards that were left. Then { $subtraction } brings a new box.
why-same = It is the same subtraction as in move { $made }.
why-add-title =
    { $sign ->
        [minus] Subtract the box { $boxed }
       *[plus] Add the box { $boxed }
    }
why-add = Its cards and its gold join the others.
why-add-other = It comes from a new step on your number.
why-tap =
    { $pairs ->
        [1] <b>Tap the two cards that make 0.</b>
        [2] <b>Tap both pairs that make 0.</b>
       *[other] <b>Tap the cards that make 0.</b>
    }
why-miss = Look for the same number twice, once with + and once with −.
why-miss-chance = Those only match because your number repeats a digit. Find two whose colours match too.

## What is left

why-mended-title = The plus card is { $number } again
why-mended = Subtracting { $moved } got rid of the spoilt card. Starting from { $number } put your number back. <b>That is why each subtraction is your number, minus your number after that one move.</b>
why-gone-title = Your number has gone
why-gone-home = Each subtraction starts from your number, so one plus card is always your number. <b>At home the shape shows your number too</b>, so every card crosses out, whatever you chose.
why-gone = Each card is added as often as it is subtracted. <b>So they all cross out, whatever number you chose.</b>
why-crossed-title = Those cards make 0
why-crossed = They would cross out whatever number you chose. The other cards stay for now.
why-columns-title = Only the columns cancel
why-columns = These cards have no partners. So add up their digits, one column at a time.
why-columns-zero = <b>Every column makes 0</b>, and so your number has gone.
why-columns-worth = <b>Together the columns are worth 0</b>, whatever number you chose:
why-away-title = Not home: two cards stay
why-away = They are your number, { $number }, minus the number on the shape, { $shown }. <b>Only at home do they match for every number.</b> Until then your number is still in the total.
why-stay-title = These cards stay
why-stay = Nothing crosses them out, so <b>your number is still in the total</b>.
why-gold-title = Only gold is left
why-gold = So the boxes add up to just the gold. It was worth 0 where it was made, but then it moved.
why-gold-minus = Minus coins move too, so a row can be worth less than 0.
why-gold-nothing = This time it is worth 0 in all, so the boxes add up to 0.
why-summary = There are too many cards to lay out. Together they make 0, whatever number you chose. <b>Only the gold is left</b>, which borrowing and carrying made. Here is its worth, column by column.
why-summary-stay = There are too many cards to lay out, but <b>they do not cancel</b>. So the total is what they are worth, plus the gold. Here is the gold’s worth, column by column.
why-last-step = Then comes the last step:

## Other numbers

why-rule-title = Same borrowing, same answer
why-alike = Any number’s cards make 0, so only its gold counts.
# $clause is such as "the last digit is smaller than the middle one".
why-borrow-because = In { $subtraction } you first borrow because { $clause }.
why-borrow-decides = The digits’ order decides each borrow (marked).
why-rule = <b>The rule:</b> you get <b>{ $answer }</b> whenever { $clause }.
why-rule-any = Every number gives <b>{ $answer }</b>.
why-varies-title = So it is not a trick
why-varies = A number that borrows in the same places leaves the same gold. But <b>the cards that stay change with the number</b>, and so the total can change too.
why-sample-obeys = follows the rule
why-sample-breaks = breaks the rule
why-sample-lucky = breaks the rule, yet works
why-sample-alike = borrows alike
why-sample-unlike = borrows differently
why-sample-gives =
    { $kind ->
        [other] gives <b>{ $answer }</b> instead
       *[same] gives <b>{ $answer }</b>
    }
why-other-numbers = Other numbers
why-to-cells = See all numbers

## A single calculation, such as ab + ba

why-places = <b>A digit is worth what its place says.</b> Move it, and it is worth something else.
why-gather = <b>Follow one digit at a time.</b> Add up what it is worth in all the numbers.
why-factor = <b>So the total is always a multiple of { $divisor }.</b> What each digit is worth is a multiple of { $divisor }, whichever digits you choose.
why-factors = It is a multiple of these factors too:
why-no-factor = <b>The totals have no common divisor but 1.</b> No number above 1 divides what every digit is worth, so none divides every total.

## In symbols. Every argument is mathematics: $g is "1 − ρ", $columns "(5, −3, −2)" and $product "μ₃∘ρ = μ₂".

why-paper-borrow = Call the digits <m>v</m>. The first step is <m>g</m> = { $g }, where 1 moves nothing. Column by column, <m>g·v</m> = { $columns }. Borrowing, <m>N</m>, adds the gold <m>e</m>. Its worth by place value is <m>Φ(e)</m>:
why-paper-formal = (This number fails on paper: <m>N</m> drops the leftmost carry, so the result is formal only.)
why-paper-inside = The box is <m>N(g·v) = g·v + e</m>. Each card is one term of { $g } acting on <m>v</m>, and is labelled with its symmetry. Watch the labels: if they add up to 0, then <m>v</m> is gone.
why-paper-move = A move acts on each card and on the gold. It multiplies each label from the left, where <m>∘</m> means “after”: { $equation }.
why-paper-home = Home means that the product of the moves is 1: { $product }. Everything moves, and a new box brings { $g }.
why-paper-add = The new box brings the terms { $new }, and gold of its own.
why-paper-telescopes = The sum <b>telescopes</b>: each new box cancels the moved plus card and puts 1 back. That leaves 1 minus the product of the moves, { $product }. So the labels add up to { $left }.
why-paper-left = Equal symmetries with opposite signs cancel, whatever <m>v</m> is. The labels add up to { $left }.
why-paper-gold = No <m>v</m> is left. The output is the worth of all the moved gold, added up in columns:
why-paper-relation-title = The relation
why-paper-trip = Box <m>i</m> is made by the subtraction <m>gᵢ</m>, and then makes all the later moves, <m>fᵢ</m>. So its cards are <m>fᵢ∘gᵢ</m>, and each row cancels a card of the next.
why-paper-shared = Equal moves share one <m>g</m>, and their <m>f</m> are added.
why-paper-parts = Each part does <m>gᵢ</m>, carries, and then fills its boxes by <m>fᵢ</m>. So its cards are the terms of <m>fᵢ∘gᵢ</m>.
why-paper-null = The sum of the rows is a <b>null relation</b>: { $relation } = 0.
why-paper-worthless = The sum of the rows, { $relation }, is not 0. Yet it is worth 0 on every <m>v</m>, and that is enough.
why-paper-not-null = The sum of the rows, { $relation }, is not 0.
why-paper-theorem-title = The paper’s theorem
why-paper-cell = Numbers that borrow and carry alike form a <b>cell</b>. You are in this one if { $case }. On a cell, <m>N(gᵢ·v) = gᵢ·v + eᵢ</m> with fixed <m>eᵢ</m>.
why-paper-theorem = The cards <m>Σ Φ(fᵢ·gᵢ·v)</m> make 0, so the whole cell has one output, <m>Σ Φ(fᵢ·N(gᵢ·v)) = Σ Φ(fᵢ·eᵢ)</m>:
why-paper-no-theorem = But <m>Σ Φ(fᵢ·gᵢ·v)</m> depends on <m>v</m>, so the theorem gives the cell no output.
why-paper-this-cell = this cell
why-paper-other-cell = another cell
why-paper-formal-cell = another cell, formal only
why-paper-plain = The total is <m>Φ(g·v)</m>, a linear form in the digits. <m>N</m> plays no part in it.
