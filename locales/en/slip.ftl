## "I got something else"

slip-started = I started with
slip-got = I got
slip-invitation = Type both numbers, and we will find out what happened.
slip-rule-broken = { $number } breaks the rule.
# $rule is one or two whole sentences: "Think of three different digits. …"
slip-rule = Try again with a new number. { $rule }
slip-right = No mistake: your working is right.
slip-one = This may be what happened.
slip-several = Any of these would explain it.
slip-unknown = We cannot tell which step went wrong.
slip-working = { $number } gives <b>{ $answer }</b>. Compare each step with yours:
step-below-zero = { $number } goes below 0 in step { $step }.
step-too-long = { $number } gets too long in step { $step }.
slip-look = Look here
slip-parting-move = In step { $step }, { $number } becomes <b>{ $right }</b>. You may have had <b>{ $had }</b>.
slip-parting-sum = Step { $step } gives <b>{ $right }</b>. You may have had <b>{ $had }</b>.
slip-parting-box = Without the box <b>{ $value }</b>, step { $step } gives <b>{ $had }</b>.
slip-parting-below-zero = Step { $step } goes below 0. You may have had <b>{ $had }</b>.
slip-then = Then, in step { $step }, you may have had <b>{ $had }</b>.
slip-stopped-at = That is just what step { $step } gives.

## Slips. The class wall shows these sentences too, so they do not say "you".

slip-zero = A 0 in front went missing.
slip-minus = The minus sign was kept.
slip-swapped = The smaller number was subtracted from the larger.
slip-backwards = A subtraction was the wrong way round.
slip-wrapped = The larger number was subtracted from the smaller.
slip-wrong-way = The digits were turned the other way.
slip-turned = The digits were turned, not reversed.
slip-borrow = A borrow was forgotten.
slip-no-borrow = The digits were subtracted without borrowing.
slip-carry = A carry was forgotten.
slip-starting = The starting number was moved, and not the last answer.
slip-skipped = A move was skipped.
slip-left-out = A box was left out.
slip-unboxed = Numbers that are not in a box were added too.
slip-stopped = The work stopped early.
slip-other = One step went differently.
# $first and $second are each one of the sentences above.
slip-both = { $first } { $second }
slip-or = { $first } Or: { $second }

## How to put a slip right

slip-zero-advice = Lots of people do that. The 0 is a digit too, and moves with the others.
slip-fair-advice = That is a fair way to read the step, and no mistake. This trick does it another way.
slip-order-advice = That is easy to do. Check which number goes on top.
slip-wrong-way-advice = That is easy to do. Check which digit moves, and where it goes.
slip-turned-advice = To reverse a number, write all of it backwards.
slip-borrow-advice = It happens to everyone. After a borrow, the next column has one less.
slip-no-borrow-advice = Where the top digit is too small, borrow from the next column.
slip-carry-advice = It happens to everyone. Add what you carry to the next column.
slip-starting-advice = That is easy to do. Check which number the step starts from.
slip-skipped-advice = That is easy to do. Tick each move when you have made it.
slip-boxes-advice = That is easy to do. Add every box, and only the boxes.
slip-stopped-advice = Good so far! There is more to do.
slip-compare = Compare that step with yours.
