use crate::ui::widgets::*;
use qrcodegen::{QrCode, QrCodeEcc};

/// Beyond this many bytes a code is too fine to scan from a projector or a worksheet.
const LONGEST: usize = 700;
/// The blank border that scanners need, in modules.
const BORDER: i32 = 4;

pub fn qr_code(link: &str) -> Option<Html> {
    let code = QrCode::encode_binary(
        Some(link.as_bytes()).filter(|bytes| bytes.len() <= LONGEST)?,
        QrCodeEcc::Low,
    )
    .ok()?;
    let size = code.size();
    let dark =
        (0..size * size).map(|k| (k % size, k / size)).filter(|&(x, y)| code.get_module(x, y));
    let outline: String =
        dark.map(|(x, y)| format!("M{} {}h1v1h-1z", x + BORDER, y + BORDER)).collect();
    let view_box = format!("0 0 {0} {0}", size + 2 * BORDER);
    Some(
        view! {
            <svg class="qr" viewBox=view_box role="img" aria-label="QR code of the link">
                <path d=outline></path>
            </svg>
        }
        .html(),
    )
}
