## A number that a step on paper refers to, in each role that it can have in the step

step-object =
    { $kind ->
        [start] عدد البداية
        [last] ناتج الخطوة السابقة
        [earlier] ذلك الناتج
        [zero] الصفر
       *[new] العدد الجديد
    }
step-from = من { step-object }
step-to = إلى { step-object }
step-of = في { step-object }

## Steps on paper. $number, $added, $taken, $one and $other are each a step-object.
## $from, $to and $of are a step-from, a step-to and a step-of.

step-reverse = اكتب { $number } بالعكس.
step-first-to-end = انقل الرقم الأيسر { $of } إلى أقصى اليمين.
step-last-to-front =
    { $digits ->
        [one] انقل الرقم الأيمن { $of } إلى أقصى اليسار.
        [two] انقل الرقمين الأيمنين معًا { $of } إلى أقصى اليسار.
        [few] انقل أول { $digits } أرقام من اليمين معًا { $of } إلى أقصى اليسار.
       *[other] انقل أول { $digits } رقمًا من اليمين معًا { $of } إلى أقصى اليسار.
    }
step-swap = {"\u200F"}{ $of }، بدّل بين { $pair }.
step-swap-twice = {"\u200F"}{ $of }، بدّل بين { $pair }، وكذلك بين { $other }.
step-order = أعد ترتيب الأرقام { $of }. ابدأ الكتابة من اليسار بهذا الترتيب: { $order }.
step-double = ضاعف { $number }.
step-multiply = اضرب { $number } في { $by }.
step-subtract = اطرح { $taken } { $from }.
step-add-to = أضف { $added } { $to }.
step-copy = اكتب { $number }.
step-go-back = ارجع إلى ناتج الخطوة { $step }.
step-zero-rule = أبقِ أي 0 على اليسار، ليكون عدد الأرقام في كل ناتج { $digits }.
step-unlisted = تظهر الخطوات حتى الخطوة { $most } فقط.
step-box = ضع الجواب في صندوق.
step-box-minus = ضع الجواب في صندوق، وعلى يساره إشارة ناقص.
step-box-marked = ضع الجواب في صندوق، وعلى يساره «{"\u2066"}{ $mark }{"\u2069"}».
step-boxes = اجمع ما في الصناديق.
step-boxes-signed = اجمع ما في الصناديق، لكن اطرح ما معه إشارة ناقص.
step-boxes-multiply = إذا كان على يسار صندوق عدد، فاضرب ما في الصندوق فيه.
step-then = {"\u200F"}{ $rest } { $next }
step-difference = انظر إلى { $one } و{ $other }. اطرح الأصغر من الأكبر.
step-note-too-long = عدد أرقام هذا الناتج أكثر من { $digits }، فتتوقف الخدعة هنا.
step-note-zero = أبقِ الصفر على اليسار: <b>{ $kept }</b>.

## Two digits, as the object of "swap"

pair-first = الرقمين الأيسرين
pair-last = الرقمين الأيمنين
pair-ends = الرقم الأيسر والرقم الأيمن
pair-middle = الرقمين الأوسطين
pair-other = { $one } و{ $other }

## Sums such as ab + ba, which always give a multiple. $multiple and $times are the same number.

pattern-digit-sum = دائمًا مضاعف للعدد <b>{ $multiple }</b>: فهو { $times } ضرب مجموع الأرقام.
pattern-difference = دائمًا مضاعف للعدد <b>{ $multiple }</b>: فهو { $times } ضرب الفرق، أي { $from } ناقص { $taken }.
pattern-letters = دائمًا مضاعف للعدد <b>{ $multiple }</b>: إذا كانت الأرقام <m>{ $letters }</m> فهو <m>{ $formula }</m>.
pattern-factors = ولاحظ أن {"\u2066"}{ $product }{"\u2069"}.
pattern-none = ليس للمجاميع قاسم مشترك غير 1.
pattern-multiple = أحد مضاعفات { $multiple }
subtract-by-adding = الطرح بالإضافة المتساوية
magic-invent = ابتكر خدعة
magic-open = افتح الظرف
