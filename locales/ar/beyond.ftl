## As the digits grow. A family is one trick, done on any number of digits.

growth-intro = ماذا يحدث للخدعة عندما تطول أعدادها؟ ابحث عن أنماط في الأعمدة. الأعداد المتشابهة في الاستلاف والحمل تكوّن خلية واحدة.
growth-family = عائلة الخدع
growth-reversal = عكس
growth-rotation = { move-last-to-front }
growth-adding = الجمع أولًا
growth-own = عائلة من صنعك
growth-reversal-about = اطرح من عددك معكوسه. ثم اجمع الناتج ومعكوسه.
growth-rotation-about = انقل الرقم الأيمن إلى أقصى اليسار، واطرح العدد الجديد. كرّر الحركة نفسها على الناتج حتى يعود إلى البيت، واجمع كل ما تحصل عليه.
growth-adding-about = اجمع عددك ومعكوسه. ثم اطرح من الناتج معكوسه.
growth-own-about = هذه عائلة من صنعك. تُحسب خطواتها من جديد كلما تغيّر عدد الأرقام.
growth-type = عائلة من صنعك، بالرموز {"\u2066"}ρ, σ, τ, N<…>{"\u2069"}
growth-count = احسب
growth-table = صف لكل طول من أطوال العدد
growth-digits = الأرقام
growth-cells = الخلايا
growth-share = الأعداد الناجحة
growth-divisor = القاسم المشترك
growth-percent = {"\u2066"}{ $percent }.{ $decimals }%{"\u2069"}
growth-counts = الخلايا والأجوبة
growth-open =
    { $digits ->
        [two] افتح خدعة من رقمين في «{ nav-build }»
        [few] افتح خدعة من { $digits } أرقام في «{ nav-build }»
       *[other] افتح خدعة من { $digits } رقمًا في «{ nav-build }»
    }
growth-counting = جارٍ العدّ…
growth-limit = أكثر من أن تُعدّ
growth-not-a-trick = ليست خدعة
growth-no-member = هذه الخطوات لا تناسب هذا العدد من الأرقام.
growth-legend = الخلية مجموعة أعداد تتشابه في الاستلاف والحمل. والقاسم المشترك هو أكبر عدد يقسم كل الأجوبة الناجحة. اضغط عدد الأرقام لتفتح خدعته في «{ nav-build }».
growth-wraps = في بعض الصفوف، طرح الأصغر من الأكبر يفسد الخدعة. فنطرح فيها بالترتيب المكتوب.
growth-csv = احفظ بصيغة CSV
growth-csv-semicolons = احفظ CSV بفواصل منقوطة
growth-chart = رسم بياني للجدول: { $subject }
growth-marked = عدد الأرقام: { $digits }‏
growth-counts-about = الخلية مجموعة أعداد تستلف وتحمل في المنازل نفسها. وكلها تعطي جوابًا واحدًا.
growth-share-about = ينجح العدد إذا لم ينزل تحت الصفر ولم يطُل أكثر من اللازم، ولم يكن جوابه صفرًا.
growth-divisor-about = القاسم المشترك هو أكبر عدد يقسم كل الأجوبة الناجحة.

## Patterns in that table

growth-patterns = هل لاحظت؟
growth-pattern =
    { $rows ->
        [even] في كل الصفوف الزوجية المحسوبة، وعددها { $count }، { growth-law }.
        [odd] في كل الصفوف الفردية المحسوبة، وعددها { $count }، { growth-law }.
       *[all] في كل الصفوف المحسوبة، وعددها { $count }، { growth-law }.
    }
growth-law =
    { $law ->
        [fibonacci] { growth-figure } من <b>أعداد فيبوناتشي</b>
        [fibonacci-less-one] { growth-figure } <b>أقل بواحد من أحد أعداد فيبوناتشي</b>
        [power-less-one] { growth-figure } <b>أقل بواحد من إحدى قوى العدد 2</b>
        [digits-less-one] { growth-figure } <b>أقل بواحد من عدد الأرقام</b>
        [run] { growth-figure } هو <b>{ $value }</b>، بطول عددك
        [repunit] كل جواب ناجح مضاعف <b>للعدد { $value }</b> الذي له طول عددك
        [multiple] كل جواب ناجح <b>مضاعف للعدد { $value }</b>
       *[constant] { growth-figure } هو <b>{ $value }</b>
    }
growth-figure =
    { $figure ->
        [cells] عدد الخلايا
        [answers] عدد الأجوبة
       *[divisor] القاسم المشترك
    }
growth-fibonacci = أعداد فيبوناتشي هي 1، 2، 3، 5، 8، 13، 21… اجمع آخر عددين لتحصل على التالي.
growth-not-proved = تحقّقنا من هذا في الجدول، ولم نبرهنه. هل ترى لماذا يحدث؟

## Again and again

repeat-intro = كرّر العمل نفسه على عدد مرة بعد مرة. إلى أين يصل؟
step-kept-as = {"\u200F"}{ $sum }، ونكتبه { $kept }
repeat-choose = ماذا نكرّر
repeat-first-box = بداية خدعتي
repeat-reversal = اعكس واطرح
repeat-kaprekar = خطوات كابريكار
repeat-sort = اكتب الأرقام بالترتيب، وأكبرها على اليسار.
repeat-subtract-reverse = اكتب هذا العدد بالعكس، واطرح المعكوس منه.
repeat-do-first-box = نفّذ خدعتك حتى ناتجها الأول. اطرح دائمًا الأصغر من الأكبر.
repeat-again =
    { $digits ->
        [two] أبقِ الناتج مكوّنًا من رقمين، وابدأ به من جديد.
        [few] أبقِ الناتج مكوّنًا من { $digits } أرقام، وابدأ به من جديد.
       *[other] أبقِ الناتج مكوّنًا من { $digits } رقمًا، وابدأ به من جديد.
    }
repeat-number = عددك
repeat-following = جارٍ تتبّع الأعداد…
repeat-comes-back =
    { $count ->
        [1] العدد <b>{ $number }</b> يعطي نفسه، فيبقى هكذا إلى الأبد.
        [2] عاد العدد <b>{ $number }</b>! هذان العددان يتناوبان إلى الأبد.
       *[other] عاد العدد <b>{ $number }</b>! هذه الأعداد، وعددها { $count }، تدور في حلقة إلى الأبد.
    }
repeat-long-path = لم يعد أي عدد بعد { $most } من المحاولات، فتوقّفنا. جرّب أرقامًا أقل.
repeat-too-many =
    { $digits ->
        [two] يوجد { $numbers } من الأعداد بهذا الطول، ولا نستطيع تتبّع أكثر من { $most }. لترى كل النهايات، اختر رقمين أو أقل.
        [few] يوجد { $numbers } من الأعداد بهذا الطول، ولا نستطيع تتبّع أكثر من { $most }. لترى كل النهايات، اختر { $digits } أرقام أو أقل.
       *[other] يوجد { $numbers } من الأعداد بهذا الطول، ولا نستطيع تتبّع أكثر من { $most }. لترى كل النهايات، اختر { $digits } رقمًا أو أقل.
    }
repeat-endings =
    { $count ->
        [one] لكل الأعداد النهاية نفسها
        [two] هناك نهايتان
        [few] هناك { $count } نهايات
       *[other] هناك { $count } نهاية
    }
repeat-reached-by = الأعداد التي تنتهي هنا: { $count } ({ $share })
repeat-yours = عددك ينتهي هنا.
repeat-more = أظهر المزيد (بقي { $hidden })
repeat-fewer = أظهر أقل
repeat-map = كل مربع يمثّل عددًا، وعليه حرف نهايته. اضغط مربعًا. أفقيًا: { $across }. رأسيًا: { $up }.
repeat-map-spoken = العدد { $number } يصل إلى النهاية { $ending }. اختر عددًا آخر بمفاتيح الأسهم.
