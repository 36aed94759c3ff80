## "I got something else"

slip-started = Meine Startzahl
slip-got = Mein Ergebnis
slip-invitation = Gib beide Zahlen ein, dann finden wir heraus, was passiert ist.
slip-rule-broken = { $number } passt nicht zur Regel.
slip-rule = Versuche es mit einer neuen Zahl. { $rule }
slip-right = Kein Fehler: Du hast richtig gerechnet.
slip-one = Vielleicht ist das hier passiert.
slip-several = Jedes davon könnte es erklären.
slip-unknown = Wir können nicht sagen, welcher Schritt schiefging.
slip-working = { $number } ergibt <b>{ $answer }</b>. Vergleiche jeden Schritt mit deinem:
step-below-zero = { $number } geht in Schritt { $step } unter 0.
step-too-long = { $number } wird in Schritt { $step } zu lang.
slip-look = Schau hier
slip-parting-move = In Schritt { $step } wird { $number } zu <b>{ $right }</b>. Vielleicht hattest du <b>{ $had }</b>.
slip-parting-sum = Schritt { $step } ergibt <b>{ $right }</b>. Vielleicht hattest du <b>{ $had }</b>.
slip-parting-box = Ohne den Kasten <b>{ $value }</b> ergibt Schritt { $step } <b>{ $had }</b>.
slip-parting-below-zero = Schritt { $step } geht unter 0. Vielleicht hattest du <b>{ $had }</b>.
slip-then = In Schritt { $step } hattest du dann vielleicht <b>{ $had }</b>.
slip-stopped-at = Genau das kommt in Schritt { $step } heraus.

## Slips. The class wall shows these sentences too, so they do not say "you".

slip-zero = Vorne ist eine Null verloren gegangen.
slip-minus = Das Minuszeichen wurde behalten.
slip-swapped = Die kleinere Zahl wurde von der größeren abgezogen.
slip-backwards = Eine Subtraktion war falsch herum.
slip-wrapped = Die größere Zahl wurde von der kleineren abgezogen.
slip-wrong-way = Die Ziffern wurden in die andere Richtung gedreht.
slip-turned = Die Ziffern wurden gedreht statt umgekehrt.
slip-borrow = Etwas Geborgtes wurde vergessen.
slip-no-borrow = Die Ziffern wurden ohne Borgen abgezogen.
slip-carry = Ein Übertrag wurde vergessen.
slip-starting = Die Startzahl wurde umgestellt und nicht das letzte Ergebnis.
slip-skipped = Ein Zug wurde übersprungen.
slip-left-out = Ein Kasten wurde ausgelassen.
slip-unboxed = Es wurden auch Zahlen addiert, die in keinem Kasten stehen.
slip-stopped = Die Rechnung hat zu früh aufgehört.
slip-other = Ein Schritt lief anders.
slip-both = { $first } { $second }
slip-or = { $first } Oder: { $second }

## How to put a slip right

slip-zero-advice = Das passiert vielen. Die Null ist auch eine Ziffer und wandert mit den anderen.
slip-fair-advice = So kann man den Schritt auch verstehen, das ist kein Fehler. Dieser Trick macht es anders.
slip-order-advice = Das passiert leicht. Prüfe, welche Zahl oben steht.
slip-wrong-way-advice = Das passiert leicht. Prüfe, welche Ziffer wandert und wohin.
slip-turned-advice = Um eine Zahl umzukehren, schreibe sie ganz von hinten nach vorne auf.
slip-borrow-advice = Das passiert allen mal. Nach dem Borgen hat die nächste Spalte eins weniger.
slip-no-borrow-advice = Wo die obere Ziffer zu klein ist, borge von der nächsten Spalte.
slip-carry-advice = Das passiert allen mal. Addiere den Übertrag in der nächsten Spalte.
slip-starting-advice = Das passiert leicht. Prüfe, mit welcher Zahl der Schritt beginnt.
slip-skipped-advice = Das passiert leicht. Hake jeden Zug ab, wenn du ihn gemacht hast.
slip-boxes-advice = Das passiert leicht. Addiere alle Kästen und nur die Kästen.
slip-stopped-advice = Bis hierher stimmt es! Es geht noch weiter.
slip-compare = Vergleiche diesen Schritt mit deinem.
