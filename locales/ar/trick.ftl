## Moves, as a tile names them. A tile has room for two short lines.

move-keep = كما هو
move-reverse = عكس
move-last-to-front = الأيمن إلى اليسار
move-first-to-end = الأيسر إلى اليمين
move-several-to-front =
    { $count ->
        [two] الأيمنان إلى اليسار
       *[other] { $count } من اليمين إلى اليسار
    }
move-swap-first = تبديل الأيسرين
move-swap-last = تبديل الأيمنين
move-swap-ends = تبديل الطرفين
move-swap-middle = تبديل الأوسطين
move-swap = تبديل { $one } و{ $other } من اليسار
move-swap-pairs = تبديل كل زوج
move-swap-halves = تبديل النصفين
move-reverse-but-first = عكس ما عدا الأيسر
move-reverse-but-last = عكس ما عدا الأيمن
move-reverse-runs = عكس { $first } يسارًا و{ $last } يمينًا
move-turn-right = تدوير لليمين
move-turn-left = تدوير لليسار
move-mix = الترتيب { $order }{"\u200F"}
name-repeated =
    { $times ->
        [two] { $name } مرتين
        [few] { $name } { $times } مرات
       *[other] { $name } { $times } مرة
    }
name-unnamed = خدعة عدد أرقامها { $digits }

## Symbols, as a screen reader says them

spoken-rho = رو
spoken-sigma = سيغما
spoken-tau = تاو
spoken-mu = ميو
spoken-squared = تربيع
spoken-plus =
    { $times ->
        [1] زائد { $name }
       *[other] زائد { $times } ضرب { $name }
    }
spoken-minus =
    { $times ->
        [1] ناقص { $name }
       *[other] ناقص { $times } ضرب { $name }
    }
spoken-part = أولًا { $first }. ثم { $second }.

## A digit by its place. The first digit is the leftmost one. $position counts from the left.

digit-label =
    { $place ->
        [first] الرقم الأيسر
        [second] الرقم الثاني من اليسار
        [third] الرقم الثالث من اليسار
        [fourth] الرقم الرابع من اليسار
        [middle] الرقم الأوسط
        [last] الرقم الأيمن
       *[later] رقم الموضع { $position } من اليسار
    }
digit-subject = { digit-label }
digit-object = { digit-label }
digit-against = { digit-label }
digit-spot =
    { $place ->
        [first] على اليسار
        [middle] في الوسط
       *[last] على اليمين
    }

## What a magician asks for. $clause is one of the clauses below, or a list of them.

ask-any =
    { $digits ->
        [two] فكّر في أي عدد من رقمين.
        [few] فكّر في أي عدد من { $digits } أرقام.
       *[other] فكّر في أي عدد من { $digits } رقمًا.
    }
ask-where =
    { $digits ->
        [two] فكّر في عدد من رقمين، بحيث { $clause }.
        [few] فكّر في عدد من { $digits } أرقام، بحيث { $clause }.
       *[other] فكّر في عدد من { $digits } رقمًا، بحيث { $clause }.
    }
ask-falling =
    { $digits ->
        [2] فكّر في رقمين مختلفين. اكتب الأكبر على اليسار والأصغر على اليمين.
        [3] فكّر في ثلاثة أرقام مختلفة. اكتبها بالترتيب، وأكبرها على اليسار.
        [few] فكّر في { $digits } أرقام مختلفة. اكتبها بالترتيب، وأكبرها على اليسار.
       *[other] فكّر في { $digits } رقمًا مختلفًا. اكتبها بالترتيب، وأكبرها على اليسار.
    }
ask-rising =
    { $digits ->
        [2] فكّر في رقمين مختلفين. اكتب الأصغر على اليسار والأكبر على اليمين.
        [few] فكّر في { $digits } أرقام مختلفة. اكتبها بالترتيب، وأصغرها على اليسار.
       *[other] فكّر في { $digits } رقمًا مختلفًا. اكتبها بالترتيب، وأصغرها على اليسار.
    }
ask-ordered-three = فكّر في ثلاثة أرقام مختلفة. اكتب أكبرها { $biggest } وأصغرها { $smallest }.
ask-tricky =
    { $digits ->
        [two] لا تنجح إلا بعض الأعداد من رقمين، فخذ عددًا من عندي.
        [few] لا تنجح إلا بعض الأعداد من { $digits } أرقام، فخذ عددًا من عندي.
       *[other] لا تنجح إلا بعض الأعداد من { $digits } رقمًا، فخذ عددًا من عندي.
    }
ask-example = مثل <b>{ $number }</b>.
ask-examples = مثل <b>{ $one }</b> أو <b>{ $other }</b>.
ask-pick = اختر لي عددًا
ask-picked = استخدم <b>{ $number }</b>.
ask-gives = { $number } يعطي <b>{ $total }</b>
ask-misfit = العدد { $number } يخالف هذا الشرط، ويعطي { $total }.
ask-misfit-below = العدد { $number } يخالف هذا الشرط: ناتج إحدى عمليات الطرح أقل من صفر.
ask-misfit-long = العدد { $number } يخالف هذا الشرط: أرقام أحد النواتج أكثر من اللازم.
ask-misfit-lucky = العدد { $number } لا يحقّق هذا الشرط، لكنه ينجح أيضًا.
ask-use = استخدم { $number }
ask-other-answer = اجعل الجواب { $answer }
ask-hard = يصعب اتباع شرط هذه الخدعة.
ask-easier = جرّب أقرب خدعة سهلة.
ask-in-letters = الشرط على الأرقام <m>{ $letters }</m> هو <m>{ $condition }</m>.
ask-in-base = { $request } احسب في الأساس { $base }.

## Clauses. Each always follows a word such as "where", "when" or "if".

# Each clause starts with its verb, so that it can follow بحيث, عندما or هنا.
clause-and = { $rest }، و{ $next }
clause-not-all-same = لا تكون الأرقام كلها متساوية
clause-differ = يختلف { $left } عن { $right }
clause-falling = تتناقص الأرقام من اليسار إلى اليمين
clause-rising = تتزايد الأرقام من اليسار إلى اليمين
clause-ordered-three = تكون الأرقام مختلفة، أكبرها { $biggest } وأصغرها { $smallest }
clause-ordered = تكون الأرقام مختلفة، وترتيبها من الأكبر إلى الأصغر: { $order }
clause-tricky = تحقّق الأرقام شرطًا يصعب وصفه
clause-compare =
    { $order ->
        [less] يكون { $left } أصغر من { $right }
        [at-most] لا يزيد { $left } على { $right }
        [equal] يكون { $left } مساويًا { $right }
        [at-least] لا يقل { $left } عن { $right }
       *[greater] يكون { $left } أكبر من { $right }
    }
clause-bound =
    { $order ->
        [less] يكون { $left } أصغر من { $bound }
        [at-most] لا يزيد { $left } على { $bound }
        [equal] يكون { $left } مساويًا { $bound }
        [at-least] لا يقل { $left } عن { $bound }
       *[greater] يكون { $left } أكبر من { $bound }
    }
clause-letters = تحقّق الأرقام <m>{ $letters }</m> الشرط <m>{ $condition }</m>
condition-any = أي أرقام
sum-minus = { $sum } ناقص { $next }

## A number in a worksheet's proof

mention-object =
    { $kind ->
        [chosen] عدد البداية
        [result] ناتجك
       *[results] الناتج { $which }
    }
