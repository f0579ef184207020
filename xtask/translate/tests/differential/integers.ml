(* Why3 expects the library Zarith. The numbers here are small. *)
module Z = struct
  type t = int
  let zero, one, of_string, of_int = 0, 1, int_of_string, Fun.id
  let add, sub, mul, neg, succ = (+), (-), ( * ), (~-), succ
  let equal, lt, leq, gt, geq = (=), (<), (<=), (>), (>=)
end
