//! The wasm file that Trunk builds. It is a target of its own because Cargo skips link-time
//! optimisation for the library, which is also an rlib, and that costs an eighth in size.

use lasertank as _;
