; RUN: run
; VERDICT: unsafe
; CHECK: error[unreachable]
; RUN: run --check assert
; VERDICT: unknown
; CHECK: add `unreachable` to `--check`
define i32 @main() {
  %stays = call i1 @__VERIFIER_nondet_bool()
  br i1 %stays, label %end, label %nowhere
nowhere:
  unreachable
end:
  ret i32 0
}

declare i1 @__VERIFIER_nondet_bool()
