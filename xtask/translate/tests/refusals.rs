//! The translator must refuse what it does not understand, and keep what is easy to get wrong.

use lightedge_translate::{Refusal, expand};

const PRELUDE: &str = "
    struct Run { over: bool, count: u32, list: Vec<u32>, next: Option<u32> }
    enum Fault { Edge { from: u32, to: u32 } }
    impl Run { fn bump(&mut self) -> u32 { 1 } } fn double(n: &mut u32) {}";

fn translate_with(items: &str, body: &str, hints: &str) -> Result<String, Refusal> {
    let code = format!("{items}{PRELUDE} impl Run {{ fn step(&mut self) -> Option<u32> {{ {body} }} }}");
    let proof = format!("#source run.rs\n#fn Run::step\n{hints}");
    expand("run.mlw", &proof, &|_| Ok(code.clone())).map(|expanded| expanded.text)
}

fn translate(body: &str) -> Result<String, Refusal> {
    translate_with("", body, "")
}

#[test]
fn code_that_it_would_misread_is_refused_with_its_line_and_the_cause() {
    for (body, cause) in [
        ("#[cfg(debug_assertions)] self.bump(); None", "this attribute"),
        ("debug_assert!(self.over); None", "this statement"),
        ("Some(dbg!(1))", "this expression"),
        ("self.next.xor(None)", "an unknown method"),
        ("self.next.filter(|_| true)", "an unknown method"),
        ("self.list.clone().push(1); None", "no variable, field or element"),
        ("replace(&mut self.over.clone(), true); None", "this expression"),
        ("let other = self; other.bump(); None", "an alias"),
        ("self.next.map(|_| return None)", "out of a closure"),
        ("self.next.map(|_| self.next?)", "out of a closure"),
        ("self.next.map(|_| self.bump())", "in a closure"),
        ("Some(self.count % 2)", "this operator"),
        ("self.count *= 2; None", "this operator"),
        ("Some(-self.count)", "this operator"),
        ("self.next.map(|n| n + n)", "not plainly u32, usize or i32"),
        ("let n = self.count as u64; Some(n + 1)", "this expression"),
        ("self.next.map(|_| self.count += 1); None", "this operator"),
        ("let n = &mut self.count; *n = 1; None", "this expression"),
        ("self.list[self.bump() as usize] = 1; None", "no variable, field or element"),
        ("let mut at = 0; double(&mut self.list[at]); None", "index can change"),
        ("Some(self.list[1..].len())", "this expression"),
        ("Some(self.list[0..=1].len())", "this expression"),
        ("'outer: loop { loop { break 'outer } }", "this expression"),
        ("Some(self.count as u8)", "this expression"),
        ("match self.next { Some(n) if n > 1 => None, _ => None }", "a guard"),
        ("if let Some(ref mut n) = self.next { } None", "this pattern"),
        ("'outer: loop { continue 'outer }", "this expression"),
        ("loop { break None }", "this expression"),
        ("fn bump() {} None", "this statement"),
        ("let late; late = 1; None", "without a value"),
    ] {
        let refusal = translate(body).expect_err(body).to_string();
        assert!(refusal.starts_with("run.rs:4: cannot translate") && refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn items_that_change_meaning_from_afar_are_refused() {
    for items in [
        "use other::Some as None;",
        "use other::*;",
        "#[cfg(any())] fn unused() {}",
        "#[path = \"other.rs\"] mod run;",
        "mod inner { }",
        "static COUNT: u32 = 0;",
        "impl Run { fn step(&mut self) {} }",
    ] {
        assert!(translate_with(items, "None", "").is_err(), "{items}");
    }
    assert!(translate_with("#[cfg(test)] mod tests { use super::*; }", "None", "").is_ok());
}

#[test]
fn a_hint_cannot_reach_out_of_its_ghost_block_or_its_clause() {
    for hints in [
        "  #before None\n    ())); (return None",
        "  #before None\n    (* ) *) ()",
        "  ensures { true } = None let other () : option int",
        "  #loop\n    invariant { true } self <- self;",
    ] {
        assert!(translate_with("", "None", hints).is_err(), "{hints}");
    }
    assert!(translate_with("", "None", "  #before None\n    assert { true }").unwrap().contains("(ghost ("));
}

#[test]
fn fields_go_by_name_and_are_evaluated_as_written() {
    let text = translate("Fault::Edge { to: 7, from: self.bump() }; None").unwrap();
    assert!(text.find("let v1' = 7").unwrap() < text.find("let v2' = ").unwrap(), "{text}");
    assert!(text.contains("(Fault.Edge v2' v1')"), "{text}");
}

#[test]
fn a_loop_without_a_variant_cannot_be_proved_to_end() {
    assert!(translate("loop {}").unwrap().contains("variant { 0 }"));
    assert!(
        translate_with("", "loop {}", "  #loop\n    invariant { true }").unwrap().contains("variant { 0 }")
    );
}

#[test]
fn each_sum_and_narrowing_cast_has_a_goal_that_it_fits() {
    for (body, goal) in [
        ("Some(self.count + 1)", "Std.cast (v"),
        ("self.count -= 1; None", "Std.cast ("),
        ("let n: i32 = 1; n * n; None", "Std.signed (v"),
        ("self.count as i32; None", "Std.signed"),
        ("Some(self.list.len() as u32)", "Std.cast"),
        ("Some(1 / self.count)", "Std.quotient"),
    ] {
        assert!(translate(body).unwrap().contains(goal), "{body}");
    }
}
