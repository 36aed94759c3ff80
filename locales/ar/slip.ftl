## "I got something else"

slip-started = بدأت بالعدد
slip-got = حصلت على
slip-invitation = اكتب العددين، وسنعرف ما حدث.
slip-rule-broken = العدد { $number } لا يحقّق الشرط.
slip-rule = حاول بعدد جديد. { $rule }
slip-right = لا خطأ: حسابك صحيح.
slip-one = ربما هذا ما حدث.
slip-several = أي واحد من هذه قد يفسّر ما حدث.
slip-unknown = لا نستطيع أن نعرف في أي خطوة وقع الخطأ.
slip-working = العدد { $number } يعطي <b>{ $answer }</b>. قارن كل خطوة بخطوتك:
step-below-zero = العدد { $number } ينزل تحت الصفر في الخطوة { $step }.
step-too-long = العدد { $number } يطول أكثر من اللازم في الخطوة { $step }.
slip-look = انظر هنا
slip-parting-move = في الخطوة { $step }، العدد { $number } يصبح <b>{ $right }</b>. ربما حصلت على <b>{ $had }</b>.
slip-parting-sum = الخطوة { $step } تعطي <b>{ $right }</b>. ربما حصلت على <b>{ $had }</b>.
slip-parting-box = من دون الصندوق <b>{ $value }</b> تعطي الخطوة { $step } الناتج <b>{ $had }</b>.
slip-parting-below-zero = الخطوة { $step } تنزل تحت الصفر. ربما حصلت على <b>{ $had }</b>.
slip-then = ثم في الخطوة { $step } ربما حصلت على <b>{ $had }</b>.
slip-stopped-at = هذا بالضبط ما تعطيه الخطوة { $step }.

## Slips. The class wall shows these sentences too, so they do not say "you".

slip-zero = ضاع صفر من اليسار.
slip-minus = بقيت إشارة الناقص.
slip-swapped = طُرح العدد الأصغر من الأكبر.
slip-backwards = جرى الطرح بترتيب مقلوب.
slip-wrapped = طُرح العدد الأكبر من الأصغر.
slip-wrong-way = دُوّرت الأرقام في الاتجاه الآخر.
slip-turned = دُوّرت الأرقام بدل أن تُعكس.
slip-borrow = نُسي استلاف.
slip-no-borrow = طُرحت الأرقام من دون استلاف.
slip-carry = نُسي الحمل عند الجمع.
slip-starting = حُرّكت أرقام عدد البداية بدل الجواب الأخير.
slip-skipped = تم تخطّي حركة.
slip-left-out = أُغفل أحد الصناديق.
slip-unboxed = جُمعت أيضًا أعداد ليست في صندوق.
slip-stopped = توقّف الحل قبل نهايته.
slip-other = جرت إحدى الخطوات بطريقة مختلفة.
slip-both = {"\u200F"}{ $first } { $second }
slip-or = { $first } أو: { $second }

## How to put a slip right

slip-zero-advice = كثيرون يفعلون ذلك. الصفر رقم أيضًا، وينتقل مع بقية الأرقام.
slip-fair-advice = هذا فهم معقول للخطوة، وليس خطأ. لكن لهذه الخدعة طريقة أخرى.
slip-order-advice = يحدث هذا بسهولة. تحقّق أي العددين يوضع في الأعلى.
slip-wrong-way-advice = يحدث هذا بسهولة. تحقّق أي رقم ينتقل، وإلى أين.
slip-turned-advice = لتعكس عددًا، اكتب أرقامه كلها بالعكس.
slip-borrow-advice = يحدث هذا للجميع. بعد الاستلاف، تنقص المنزلة التي على اليسار واحدًا.
slip-no-borrow-advice = إذا لم يكفِ الرقم العلوي، فاستلف من المنزلة التي على يساره.
slip-carry-advice = يحدث هذا للجميع. أضف ما تحمله إلى المنزلة التي على اليسار.
slip-starting-advice = يحدث هذا بسهولة. تحقّق من أي عدد تبدأ الخطوة.
slip-skipped-advice = يحدث هذا بسهولة. ضع علامة على كل حركة بعد تنفيذها.
slip-boxes-advice = يحدث هذا بسهولة. اجمع كل الصناديق، ولا شيء غيرها.
slip-stopped-advice = أحسنت حتى الآن! بقي المزيد.
slip-compare = قارن تلك الخطوة بخطوتك.
