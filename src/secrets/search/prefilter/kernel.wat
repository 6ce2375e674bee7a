;; The two loops that see every byte of a scan. In JavaScript they took about twice as long.
;; Every parameter is an address in the shared memory; kernel.ts lays that out.
(module
  (import "host" "memory" (memory 1))

  ;; The end of the hits written so far.
  (global $written (mut i32) (i32.const 0))

  ;; Writes (start, node) for each keyword that starts at $start. A trie has 64 cells a node, one for
  ;; each byte with its case folded; a cell holds the next node, negated if a keyword ends there.
  (func $walk (param $start i32) (param $trie i32)
    (local $at i32) (local $byte i32) (local $node i32)
    (local.set $at (local.get $start))
    (loop $step
      (local.set $byte (i32.load8_u (local.get $at)))
      (local.set $node
        (i32.load16_s
          (i32.add
            (i32.add (local.get $trie) (i32.shl (local.get $node) (i32.const 7)))
            (i32.or
              (i32.and (local.get $byte) (i32.const 0x40))
              (i32.shl (i32.and (local.get $byte) (i32.const 0x1f)) (i32.const 1))))))
      (if (i32.lt_s (local.get $node) (i32.const 0))
        (then
          (local.set $node (i32.sub (i32.const 0) (local.get $node)))
          (i32.store (global.get $written) (local.get $start))
          (i32.store offset=4 (global.get $written) (local.get $node))
          (global.set $written (i32.add (global.get $written) (i32.const 8)))))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br_if $step (local.get $node))))

  ;; Hashes the four bytes at every second offset, and walks the trie only where the table of
  ;; openings says that a keyword may start. Returns the end of the hits written at $hits.
  (func (export "keywords")
    (param $at i32) (param $end i32) (param $openings i32) (param $trie i32) (param $hits i32) (result i32)
    (local $slots v128) (local $starts i32)
    (global.set $written (local.get $hits))
    (loop $eight
      ;; Four overlapping words, folded and hashed as in keywords.ts.
      (local.set $slots
        (i32x4.add
          (i32x4.splat (local.get $openings))
          (i32x4.shr_u
            (i32x4.mul
              (v128.and
                (i8x16.swizzle (v128.load (local.get $at)) (v128.const i8x16 0 1 2 3 2 3 4 5 4 5 6 7 6 7 8 9))
                (i32x4.splat (i32.const 0x5f5f5f5f)))
              (i32x4.splat (i32.const 0x9e3779b1)))
            (i32.const 14))))
      ;; A bit for each possible start, from one byte before $at.
      (local.set $starts
        (i32.or
          (i32.or
            (i32.load8_u (i32x4.extract_lane 0 (local.get $slots)))
            (i32.shl (i32.load8_u (i32x4.extract_lane 1 (local.get $slots))) (i32.const 2)))
          (i32.or
            (i32.shl (i32.load8_u (i32x4.extract_lane 2 (local.get $slots))) (i32.const 4))
            (i32.shl (i32.load8_u (i32x4.extract_lane 3 (local.get $slots))) (i32.const 6)))))
      (if (local.get $starts)
        (then
          (loop $start
            (call $walk
              (i32.add (i32.sub (local.get $at) (i32.const 1)) (i32.ctz (local.get $starts)))
              (local.get $trie))
            (br_if $start
              (local.tee $starts (i32.and (local.get $starts) (i32.sub (local.get $starts) (i32.const 1))))))))
      (br_if $eight (i32.le_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $end))))
    (global.get $written))

  ;; Finds the first run of at least $least (at most 16) bytes from an alphabet that is not plainly a
  ;; name: it has a digit, or more than one capital in five. Returns its start, or $end if there is none.
  ;; $alphabet is 16 bytes, where bit h of byte l stands for the byte 0xhl, and then 256 weights:
  ;; 0 outside the alphabet, 5 for a capital, 255 for a digit, else 1.
  (func (export "nextRun")
    (param $at i32) (param $end i32) (param $alphabet i32) (param $least i32) (result i32)
    (local $rows v128) (local $bytes v128) (local $bits i32) (local $starts i32)
    (local $start i32) (local $weight i32) (local $total i32)
    (local.set $rows (v128.load (local.get $alphabet)))
    (loop $run
      ;; $bits has a bit for each of the 32 bytes at $at that is in the alphabet. They slide in 16 at a time.
      (local.set $at (i32.sub (local.get $at) (i32.const 16)))
      (local.set $bits (i32.const 0))
      (block $found
        (loop $sixteen
          (if (i32.ge_u (local.get $at) (local.get $end)) (then (return (local.get $end))))
          (local.set $bytes (v128.load offset=16 (local.get $at)))
          (local.set $bits
            (i32.or
              (i32.shr_u (local.get $bits) (i32.const 16))
              (i32.shl
                (i8x16.bitmask
                  (i8x16.ne
                    (v128.and
                      (i8x16.swizzle (local.get $rows) (v128.and (local.get $bytes) (i8x16.splat (i32.const 0x0f))))
                      (i8x16.swizzle
                        (v128.const i8x16 1 2 4 8 16 32 64 128 0 0 0 0 0 0 0 0)
                        (v128.and (i16x8.shr_u (local.get $bytes) (i32.const 4)) (i8x16.splat (i32.const 0x0f)))))
                    (v128.const i32x4 0 0 0 0)))
                (i32.const 16))))
          ;; Keep the bits at which 2, 4, 8 and then $least of them stand in a row.
          (local.set $starts (i32.and (local.get $bits) (i32.shr_u (local.get $bits) (i32.const 1))))
          (local.set $starts (i32.and (local.get $starts) (i32.shr_u (local.get $starts) (i32.const 2))))
          (local.set $starts (i32.and (local.get $starts) (i32.shr_u (local.get $starts) (i32.const 4))))
          (br_if $found
            (local.tee $starts
              (i32.and (local.get $starts) (i32.shr_u (local.get $starts) (i32.sub (local.get $least) (i32.const 8))))))
          (local.set $at (i32.add (local.get $at) (i32.const 16)))
          (br $sixteen)))
      (local.set $start (local.tee $at (i32.add (local.get $at) (i32.ctz (local.get $starts)))))
      (local.set $total (i32.const 0))
      (loop $weigh
        (local.set $weight (i32.load8_u offset=16 (i32.add (local.get $alphabet) (i32.load8_u (local.get $at)))))
        (local.set $total (i32.add (local.get $total) (local.get $weight)))
        ;; A run that goes on far past $end is taken as it is, or each keyword in it would weigh it anew.
        (if (i32.gt_u (local.get $at) (i32.add (local.get $end) (i32.const 256)))
          (then (return (local.get $start))))
        (local.set $at (i32.add (local.get $at) (i32.const 1)))
        (br_if $weigh (local.get $weight)))
      (br_if $run
        (i32.le_u
          (i32.mul (local.get $total) (i32.const 5))
          (i32.mul (i32.sub (i32.sub (local.get $at) (local.get $start)) (i32.const 1)) (i32.const 9)))))
    (local.get $start)))
