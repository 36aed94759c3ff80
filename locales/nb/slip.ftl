## "I got something else"

slip-started = Jeg begynte med
slip-got = Jeg fikk
slip-invitation = Skriv inn begge tallene, så finner vi ut hva som skjedde.
slip-rule-broken = { $number } følger ikke regelen.
slip-rule = Prøv igjen med et nytt tall. { $rule }
slip-right = Ingen feil: Du har regnet riktig.
slip-one = Kanskje var det dette som skjedde.
slip-several = Hver av disse kan forklare det.
slip-unknown = Vi kan ikke si hvilket steg som gikk galt.
slip-working = { $number } gir <b>{ $answer }</b>. Sammenlign hvert steg med ditt:
step-below-zero = { $number } går under 0 i steg { $step }.
step-too-long = { $number } blir for langt i steg { $step }.
slip-look = Se her
slip-parting-move = I steg { $step } blir { $number } til <b>{ $right }</b>. Kanskje fikk du <b>{ $had }</b>.
slip-parting-sum = Steg { $step } gir <b>{ $right }</b>. Kanskje fikk du <b>{ $had }</b>.
slip-parting-box = Uten boksen <b>{ $value }</b> gir steg { $step } <b>{ $had }</b>.
slip-parting-below-zero = Steg { $step } går under 0. Kanskje fikk du <b>{ $had }</b>.
slip-then = I steg { $step } fikk du så kanskje <b>{ $had }</b>.
slip-stopped-at = Det er akkurat det steg { $step } gir.

## Slips. The class wall shows these sentences too, so they do not say "you".

slip-zero = En null foran ble borte.
slip-minus = Minustegnet ble beholdt.
slip-swapped = Det minste tallet ble trukket fra det største.
slip-backwards = En subtraksjon ble satt opp feil vei.
slip-wrapped = Det største tallet ble trukket fra det minste.
slip-wrong-way = Sifrene ble dreid motsatt vei.
slip-turned = Sifrene ble dreid, ikke skrevet baklengs.
slip-borrow = Et lån ble glemt.
slip-no-borrow = Sifrene ble trukket fra uten låning.
slip-carry = Et minnetall ble glemt.
slip-starting = Sifrene ble flyttet i starttallet, ikke i det forrige svaret.
slip-skipped = Et grep ble hoppet over.
slip-left-out = En boks ble ikke tatt med.
slip-unboxed = Tall som ikke står i en boks, ble også lagt til.
slip-stopped = Regningen stoppet for tidlig.
slip-other = Ett steg gikk annerledes.
slip-both = { $first } { $second }
slip-or = { $first } Eller: { $second }

## How to put a slip right

slip-zero-advice = Det er mange som gjør det. Null er også et siffer, og flytter seg sammen med de andre.
slip-fair-advice = Steget kan godt leses slik, så det er ingen feil. Dette trikset gjør det på en annen måte.
slip-order-advice = Det er fort gjort. Sjekk hvilket tall som skal stå øverst.
slip-wrong-way-advice = Det er fort gjort. Sjekk hvilket siffer som flytter, og hvor det skal.
slip-turned-advice = Baklengs betyr at du skriver alle sifrene i motsatt rekkefølge.
slip-borrow-advice = Det skjer med alle. Etter et lån har neste kolonne én mindre.
slip-no-borrow-advice = Når det øverste sifferet er for lite, låner du fra neste kolonne.
slip-carry-advice = Det skjer med alle. Legg til minnetallet i neste kolonne.
slip-starting-advice = Det er fort gjort. Sjekk hvilket tall steget begynner med.
slip-skipped-advice = Det er fort gjort. Kryss av for hvert grep når du har gjort det.
slip-boxes-advice = Det er fort gjort. Legg sammen alle boksene, og bare boksene.
slip-stopped-advice = Bra så langt! Det er mer igjen.
slip-compare = Sammenlign det steget med ditt.
