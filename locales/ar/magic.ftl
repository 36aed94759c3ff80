## A show: the friend keeps a number secret, and does each step on paper

magic-heading = أعرف جوابك من الآن.
magic-pencil = أحضر قلمًا وورقة.
magic-heading-pattern = أعرف شيئًا عن جوابك من الآن.
magic-from-friend = عند صديقك خدعة لك.
magic-not-yet = ليس بعد!
magic-secret = لا تخبرني!
magic-ready = اخترت عددي
magic-done = انتهيت
magic-leave = غادر العرض
magic-leave-ask = هل تغادر العرض؟
magic-leave-spoils = الصفحة التالية تكشف الجواب.
magic-stay = سأبقى
magic-leave-anyway = سأغادر وأرى الجواب
magic-sealed = الظرف مغلق منذ البداية
magic-larger = ضع العدد الأكبر في الأعلى.
magic-earlier = جواب الخطوة { $step }
magic-again = مرة أخرى!
magic-line-up = ضع الآحاد تحت الآحاد.
magic-below-zero = قد يكون أقل من الصفر. عندها أبقِ إشارة الناقص.
magic-moment = هل وصلت إلى جوابك؟
magic-never-saw = لم أرَ عددك قط. انظر في الظرف.
magic-opened = هل هذا جوابك؟
magic-divide = اقسمه على { $multiple }. لن يبقى باقٍ!
magic-how = كيف عرف؟

## After the show

magic-tell = يمكنك أن تخبرني الآن. ماذا كان عددك؟
magic-tell-label = العدد الذي بدأت به
magic-tell-go = أرني
magic-tell-example = استخدم مثالًا

## Where there is no show

magic-counting = جارٍ إغلاق الظرف…
magic-mend = افتحها في «{ nav-build }»

## The parts of a lesson

teach-pairs = في ثنائيات: يقرأ أحدهما الخطوات بصوت مسموع، ويحسب الآخر بعدد سري.
