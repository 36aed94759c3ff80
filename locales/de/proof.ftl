proof-base-note = In einer Gleichung kennzeichnet eine kleine { $base } eine Zahl zur Basis { $base }. Die anderen stehen im Zehnersystem.
proof-row-number = Startzahl
proof-row-result =
    { $parts ->
        [1] Zwischenergebnis
       *[other] Zwischenergebnis { $part }
    }
proof-row-columns = Spalte für Spalte
proof-row-coins = Gold
proof-row-total = Summe
proof-title = Schulbeweis
proof-opening = <b>Hier ist der Grund in Algebra,</b> mit Buchstaben für die Ziffern. Mit jedem „Weiter“ kommt eine Zeile dazu.
proof-order = Ordne die Zeilen
proof-mistake = Finde den Fehler
proof-another-mistake = Noch ein Fehler
proof-line-place-value = Zerlege eine Zahl nach Stellenwerten.
proof-line-letters = Schreibe die Zahl mit einem Buchstaben für jede Ziffer.
proof-line-moved = Stelle die Ziffern um.
proof-line-collect = Rechne und fasse die Buchstaben zusammen.
proof-line-difference = Subtrahiere und fasse die Buchstaben zusammen.
proof-line-results = Wenn { $case }, sind nur diese Zwischenergebnisse möglich.
proof-line-few = Wenn { $case }, hat { $bracket } einen Wert von { $least } bis { $most }. Also ist das Zwischenergebnis eines von diesen.
proof-line-checks = Rechne den Trick mit jedem davon zu Ende.
proof-line-columns = Rechne jede Spalte für sich aus.
proof-line-digits = Wenn { $case }, werden durch Borgen und Übertragen aus den Spalten diese Ziffern.
proof-line-add = Stelle diese Ziffern um, wie der Trick es sagt, und addiere jede Spalte.
proof-line-total = Gib jeder Summe ihren Stellenwert.
proof-line-always = Also ist das Ergebnis immer <b>{ $answer }</b>, wenn { $case }.
proof-line-unsuited = Es bleibt also kein Buchstabe. Aber wenn { $case }, geht die Zahl unter 0 oder wird zu lang.
proof-line-varies = Es bleiben Buchstaben übrig, also heben sich die Ziffern nicht auf. Das ist kein Trick.
proof-line-multiple = Also ist die Summe immer ein Vielfaches von <b>{ $divisor }</b>.
proof-line-no-multiple = Die Buchstaben haben keinen gemeinsamen Faktor, also teilt keine Zahl über 1 jede Summe.
proof-case-like = bei einer Zahl wie bei { $number } geborgt und übertragen wird
proof-order-task = <b>Diese Zeilen sind durcheinander.</b> Tippe auf die, die zuerst kommt.
proof-help = Mach du es
proof-order-next = <b>Ja.</b> Welche Zeile kommt als Nächstes?
proof-order-done = <b>Das ist der ganze Beweis.</b> Jede Zeile baut auf der vorigen auf.
proof-order-miss =
    { $step ->
        [letters] <b>Noch nicht.</b> Vor den Buchstaben kommt ein Beispiel mit echten Ziffern.
        [moved] <b>Noch nicht.</b> Bevor du die Buchstaben umstellst, schreibe die Zahl selbst mit Buchstaben.
        [collect] <b>Noch nicht.</b> Dafür muss erst jede Zahl der Rechnung mit Buchstaben dastehen.
        [results] <b>Noch nicht.</b> Welche Zwischenergebnisse möglich sind, weißt du erst nach der Rechnung mit Buchstaben.
        [checks] <b>Noch nicht.</b> Welche Zwischenergebnisse sollen geprüft werden? Erst kommt ihre Liste.
        [digits] <b>Noch nicht.</b> Borgen oder übertragen kannst du erst, wenn die Spalten ausgerechnet sind.
        [add] <b>Noch nicht.</b> Diese Zeile braucht die Ziffern des Zwischenergebnisses, also finde erst die.
        [total] <b>Noch nicht.</b> Woher kommen diese Summen? Erst müssen die Spalten addiert werden.
       *[conclusion] <b>Noch nicht.</b> Das soll der Beweis zeigen, also kommt es zuletzt.
    }
proof-mistake-task = <b>In einer Zeile steckt ein Fehler.</b> Tippe sie an.
proof-mistake-show = Zeig es mir
proof-mistake-found = <b>Genau, hier steckt der Fehler.</b> Richtig ist:
proof-mistake-miss =
    { $step ->
        [place-value] <b>Diese Zeile stimmt.</b> Addiere ihre Teile, und du erhältst wieder die Zahl.
        [letters] <b>Diese Zeile stimmt.</b> Jeder Buchstabe wird mit seinem Stellenwert multipliziert.
        [moved] <b>Diese Zeile stimmt.</b> Jeder Buchstabe hat den Wert seiner neuen Stelle.
        [collect] <b>Diese Zeile stimmt.</b> Setze die Ziffern von { $number } ein, und beide Seiten sind gleich.
        [results] <b>Diese Zeile stimmt.</b> Probiere { $number } oder eine ähnliche Zahl: Ihr Zwischenergebnis steht in der Liste.
        [checks] <b>Diese Zeile stimmt.</b> Rechne auf Papier nach, und alles kommt so heraus, wie es dasteht.
        [digits] <b>Diese Zeile stimmt.</b> Setze die Ziffern von { $number } ein, und du erhältst die Ziffern des Zwischenergebnisses.
        [add] <b>Diese Zeile stimmt.</b> Fasse die Buchstaben zusammen, dann die Zahlen, und du erhältst jede Summe.
        [total] <b>Diese Zeile stimmt.</b> Jede Summe wird mit dem Wert ihrer Spalte multipliziert.
       *[conclusion] <b>Diese Zeile stimmt.</b> Sie folgt, sobald die falsche Zeile korrigiert ist.
    }
