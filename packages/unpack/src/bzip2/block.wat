;; The hot loops of bzip2. block-wasm.ts lays out the memory and drives them, and block-script.ts does the same work
;; plainly in TypeScript.
(module
  (import "js" "memory" (memory 1))

  ;; Huffman and move-to-front. With SIMD, the front 64 entries of the list move with no loop and no branch.
  ;; Fixed addresses: the counts at 0, the list at 1024, and six codes of 4096 bytes from 4096. Within a code, the
  ;; fast table is at 0, the limits at 2048, the bases at 2176 and the symbols at 2304.
  ;; $input is where the first eight bytes are: the input is stored backward, so that loads are big-endian.
  ;; Returns the block's size and the bit after it. The size is 0 if the block is damaged.
  (func (export "decode")
    (param $input i32) (param $at i32) (param $selector i32) (param $selectorEnd i32)
    (param $start i32) (param $limit i32) (param $endSymbol i32) (result i32 i32)
    (local $out i32) (local $code i32) (local $left i32) (local $entry i32) (local $width i32) (local $symbol i32)
    (local $byte i32) (local $run i32) (local $runBit i32) (local $p i32) (local $window i64) (local $ahead i64)
    (local $a v128) (local $b v128) (local $c v128) (local $d v128) (local $moved v128)

    (local.set $out (local.get $start))
    (local.set $a (v128.load (i32.const 1024)))
    (local.set $b (v128.load (i32.const 1040)))
    (local.set $c (v128.load (i32.const 1056)))
    (local.set $d (v128.load (i32.const 1072)))
    (local.set $window
      (i64.shl (i64.load (i32.sub (local.get $input) (i32.shr_u (local.get $at) (i32.const 3))))
        (i64.extend_i32_u (i32.and (local.get $at) (i32.const 7)))))

    (block $damaged
      (loop $next
        ;; Every 50 symbols, the next selector picks the code.
        (if (i32.eqz (local.get $left))
          (then
            (br_if $damaged (i32.ge_u (local.get $selector) (local.get $selectorEnd)))
            (br_if $damaged (i32.gt_u (local.get $out) (local.get $limit)))
            (local.set $code (i32.shl (i32.add (i32.load8_u (local.get $selector)) (i32.const 1)) (i32.const 12)))
            (local.set $selector (i32.add (local.get $selector) (i32.const 1)))
            (local.set $left (i32.const 50))))
        (local.set $left (i32.sub (local.get $left) (i32.const 1)))

        ;; This load does not wait for the look-up, so the two overlap.
        (local.set $ahead
          (i64.shl (i64.load (i32.sub (local.get $input) (i32.shr_u (local.get $at) (i32.const 3))))
            (i64.extend_i32_u (i32.and (local.get $at) (i32.const 7)))))
        (local.set $entry
          (i32.load16_u (i32.add (local.get $code)
            (i32.shl (i32.wrap_i64 (i64.shr_u (local.get $window) (i64.const 54))) (i32.const 1)))))
        (local.set $width (i32.and (local.get $entry) (i32.const 31)))
        (local.set $symbol (i32.shr_u (local.get $entry) (i32.const 5)))
        (if (i32.eqz (local.get $entry))
          (then
            (local.set $width (i32.const 10))
            (loop $longer
              (local.set $width (i32.add (local.get $width) (i32.const 1)))
              (br_if $damaged (i32.gt_u (local.get $width) (i32.const 20)))
              (local.set $p (i32.add (local.get $code) (i32.shl (local.get $width) (i32.const 2))))
              (local.set $entry
                (i32.wrap_i64 (i64.shr_u (local.get $window) (i64.extend_i32_u (i32.sub (i32.const 64) (local.get $width))))))
              (br_if $longer (i32.ge_u (local.get $entry) (i32.load offset=2048 (local.get $p)))))
            (local.set $symbol
              (i32.load16_u offset=2304 (i32.add (local.get $code)
                (i32.shl (i32.add (local.get $entry) (i32.load offset=2176 (local.get $p))) (i32.const 1)))))))
        (local.set $window (i64.shl (local.get $ahead) (i64.extend_i32_u (local.get $width))))
        (local.set $at (i32.add (local.get $at) (local.get $width)))

        ;; Symbols 0 and 1 are the digits of a run of the front byte.
        (if (i32.lt_u (local.get $symbol) (i32.const 2))
          (then
            (local.set $run (i32.shl (i32.add (local.get $symbol) (i32.const 1)) (local.get $runBit)))
            (local.set $runBit (i32.add (local.get $runBit) (i32.const 1)))
            (local.set $p (local.get $out))
            (local.set $out (i32.add (local.get $out) (local.get $run)))
            (br_if $damaged (i32.gt_u (local.get $out) (local.get $limit)))
            (local.set $byte (i8x16.extract_lane_u 0 (local.get $a)))
            (loop $fill
              (v128.store (local.get $p) (i8x16.splat (local.get $byte)))
              (br_if $fill (i32.lt_u (local.tee $p (i32.add (local.get $p) (i32.const 16))) (local.get $out))))
            (local.set $p (i32.shl (local.get $byte) (i32.const 2)))
            (i32.store (local.get $p) (i32.add (i32.load (local.get $p)) (local.get $run)))
            (br $next)))
        (if (i32.eq (local.get $symbol) (local.get $endSymbol))
          (then (return (i32.sub (local.get $out) (local.get $start)) (local.get $at))))
        (local.set $runBit (i32.const 0))

        ;; Any other symbol is a rank in the list, plus one.
        (local.set $moved (v128.load8_splat offset=1023 (local.get $symbol)))
        (local.set $byte (i32.load8_u offset=1023 (local.get $symbol)))
        (if (i32.gt_u (local.get $symbol) (i32.const 64))
          (then
            ;; The rest of the list moves up sixteen at a time.
            (local.set $p (local.get $symbol))
            (loop $shift
              (v128.store offset=1008 (local.get $p) (v128.load offset=1007 (local.get $p)))
              (br_if $shift (i32.gt_u (local.tee $p (i32.sub (local.get $p) (i32.const 16))) (i32.const 64))))))

        ;; Entries past the rank stay, and the others move up by one. The masks are cut from 256 bytes of zeros at
        ;; 1280, and the ones that follow.
        (local.set $p (i32.sub (i32.const 256) (local.get $symbol)))
        (v128.store (i32.const 1072) (local.tee $d
          (v128.bitselect (local.get $d)
            (i8x16.shuffle 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 (local.get $c) (local.get $d))
            (v128.load offset=1328 (local.get $p)))))
        (v128.store (i32.const 1056) (local.tee $c
          (v128.bitselect (local.get $c)
            (i8x16.shuffle 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 (local.get $b) (local.get $c))
            (v128.load offset=1312 (local.get $p)))))
        (v128.store (i32.const 1040) (local.tee $b
          (v128.bitselect (local.get $b)
            (i8x16.shuffle 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 (local.get $a) (local.get $b))
            (v128.load offset=1296 (local.get $p)))))
        (v128.store (i32.const 1024) (local.tee $a
          (v128.bitselect (local.get $a)
            (i8x16.shuffle 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 (local.get $moved) (local.get $a))
            (v128.load offset=1280 (local.get $p)))))

        (i32.store8 (local.get $out) (local.get $byte))
        (local.set $out (i32.add (local.get $out) (i32.const 1)))
        (local.set $p (i32.shl (local.get $byte) (i32.const 2)))
        (i32.store (local.get $p) (i32.add (i32.load (local.get $p)) (i32.const 1)))
        (br $next)))
    (i32.const 0)
    (local.get $at))

  ;; For each byte of the block, writes "4 × index << 8 | byte" at the address that its count has become.
  (func (export "link") (param $block i32) (param $size i32)
    (local $i i32) (local $byte i32) (local $count i32) (local $place i32)
    (loop $next
      (local.set $byte (i32.load8_u (i32.add (local.get $block) (local.get $i))))
      (local.set $count (i32.shl (local.get $byte) (i32.const 2)))
      (local.set $place (i32.load (local.get $count)))
      (i32.store (local.get $count) (i32.add (local.get $place) (i32.const 4)))
      (i32.store (local.get $place) (i32.or (i32.shl (local.get $i) (i32.const 10)) (local.get $byte)))
      (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (local.get $size)))))

  ;; Steps eight lanes together, until one takes a link that is marked by its sign. Returns the steps taken in all.
  ;; Each lane's last link is at 2048, and the links are at 1048576. Lane k writes from 5242880 + 900032 k.
  (func (export "walk") (param $step i32) (result i32)
    (local $a i32) (local $b i32) (local $c i32) (local $d i32)
    (local $e i32) (local $f i32) (local $g i32) (local $h i32)
    (local.set $a (i32.load (i32.const 2048)))
    (local.set $b (i32.load (i32.const 2052)))
    (local.set $c (i32.load (i32.const 2056)))
    (local.set $d (i32.load (i32.const 2060)))
    (local.set $e (i32.load (i32.const 2064)))
    (local.set $f (i32.load (i32.const 2068)))
    (local.set $g (i32.load (i32.const 2072)))
    (local.set $h (i32.load (i32.const 2076)))
    (loop $next
      (i32.store8 offset=5242880 (local.get $step)
        (local.tee $a (i32.load offset=1048576 (i32.shr_u (local.get $a) (i32.const 8)))))
      (i32.store8 offset=6142912 (local.get $step)
        (local.tee $b (i32.load offset=1048576 (i32.shr_u (local.get $b) (i32.const 8)))))
      (i32.store8 offset=7042944 (local.get $step)
        (local.tee $c (i32.load offset=1048576 (i32.shr_u (local.get $c) (i32.const 8)))))
      (i32.store8 offset=7942976 (local.get $step)
        (local.tee $d (i32.load offset=1048576 (i32.shr_u (local.get $d) (i32.const 8)))))
      (i32.store8 offset=8843008 (local.get $step)
        (local.tee $e (i32.load offset=1048576 (i32.shr_u (local.get $e) (i32.const 8)))))
      (i32.store8 offset=9743040 (local.get $step)
        (local.tee $f (i32.load offset=1048576 (i32.shr_u (local.get $f) (i32.const 8)))))
      (i32.store8 offset=10643072 (local.get $step)
        (local.tee $g (i32.load offset=1048576 (i32.shr_u (local.get $g) (i32.const 8)))))
      (i32.store8 offset=11543104 (local.get $step)
        (local.tee $h (i32.load offset=1048576 (i32.shr_u (local.get $h) (i32.const 8)))))
      (local.set $step (i32.add (local.get $step) (i32.const 1)))
      (i32.or (i32.or (local.get $a) (local.get $b)) (i32.or (local.get $c) (local.get $d)))
      (i32.or (i32.or (local.get $e) (local.get $f)) (i32.or (local.get $g) (local.get $h)))
      (br_if $next (i32.ge_s (i32.or) (i32.const 0))))
    (i32.store (i32.const 2048) (local.get $a))
    (i32.store (i32.const 2052) (local.get $b))
    (i32.store (i32.const 2056) (local.get $c))
    (i32.store (i32.const 2060) (local.get $d))
    (i32.store (i32.const 2064) (local.get $e))
    (i32.store (i32.const 2068) (local.get $f))
    (i32.store (i32.const 2072) (local.get $g))
    (i32.store (i32.const 2076) (local.get $h))
    (local.get $step))

  ;; Four equal bytes are followed by a count of further ones. Copies 16 bytes a step up to the next such run, until
  ;; the input ends or the output is full. Returns how far both have come.
  (func (export "expand") (param $from i32) (param $end i32) (param $out i32) (param $outEnd i32) (result i32 i32)
    (local $text v128) (local $step i32) (local $runEnd i32)
    (loop $next
      (v128.store (local.get $out) (local.tee $text (v128.load (local.get $from))))
      (local.set $step
        (i32.ctz (i32.or (i32.const 65536) (i8x16.bitmask
          (v128.and
            (i8x16.eq (local.get $text) (v128.load offset=1 (local.get $from)))
            (v128.and
              (i8x16.eq (local.get $text) (v128.load offset=2 (local.get $from)))
              (i8x16.eq (local.get $text) (v128.load offset=3 (local.get $from)))))))))
      (local.set $from (i32.add (local.get $from) (local.get $step)))
      (local.set $out (i32.add (local.get $out) (local.get $step)))
      (if (i32.ge_u (i32.add (local.get $from) (i32.const 4)) (local.get $end))
        (then
          ;; No run has room here. What is left of the input is plain, and what was read past it is given back.
          (v128.store (local.get $out) (v128.load (local.get $from)))
          (return (local.get $end) (i32.add (local.get $out) (i32.sub (local.get $end) (local.get $from))))))
      (if (i32.lt_u (local.get $step) (i32.const 16))
        (then
          (local.set $text (v128.load8_splat (local.get $from)))
          (local.set $runEnd (i32.add (i32.add (local.get $out) (i32.const 4)) (i32.load8_u offset=4 (local.get $from))))
          (loop $fill
            (v128.store (local.get $out) (local.get $text))
            (v128.store offset=16 (local.get $out) (local.get $text))
            (br_if $fill (i32.lt_u (local.tee $out (i32.add (local.get $out) (i32.const 32))) (local.get $runEnd))))
          (local.set $out (local.get $runEnd))
          (local.set $from (i32.add (local.get $from) (i32.const 5)))))
      (br_if $next (i32.lt_u (local.get $out) (local.get $outEnd))))
    (local.get $from)
    (local.get $out))

  ;; The block's checksum, eight bytes a step. Its eight tables are at 32768. Loads are little-endian, so the sum is
  ;; kept with its bytes swapped, as are the tables.
  (func (export "checksum") (param $crc i32) (param $from i32) (param $end i32) (result i32)
    (local $late i32)
    (block $done
      (loop $next
        (br_if $done (i32.gt_u (i32.add (local.get $from) (i32.const 8)) (local.get $end)))
        (local.set $crc (i32.xor (local.get $crc) (i32.load (local.get $from))))
        (local.set $late (i32.load offset=4 (local.get $from)))
        (i32.load offset=35840 (i32.and (i32.shl (local.get $late) (i32.const 2)) (i32.const 1020)))
        (i32.load offset=34816 (i32.and (i32.shr_u (local.get $late) (i32.const 6)) (i32.const 1020))) i32.xor
        (i32.load offset=33792 (i32.and (i32.shr_u (local.get $late) (i32.const 14)) (i32.const 1020))) i32.xor
        (i32.load offset=32768 (i32.and (i32.shr_u (local.get $late) (i32.const 22)) (i32.const 1020))) i32.xor
        (i32.load offset=39936 (i32.and (i32.shl (local.get $crc) (i32.const 2)) (i32.const 1020))) i32.xor
        (i32.load offset=38912 (i32.and (i32.shr_u (local.get $crc) (i32.const 6)) (i32.const 1020))) i32.xor
        (i32.load offset=37888 (i32.and (i32.shr_u (local.get $crc) (i32.const 14)) (i32.const 1020))) i32.xor
        (i32.load offset=36864 (i32.and (i32.shr_u (local.get $crc) (i32.const 22)) (i32.const 1020))) i32.xor
        local.set $crc
        (local.set $from (i32.add (local.get $from) (i32.const 8)))
        (br $next)))
    (block $done
      (loop $next
        (br_if $done (i32.ge_u (local.get $from) (local.get $end)))
        (local.set $late (i32.xor (local.get $crc) (i32.load8_u (local.get $from))))
        (local.set $crc (i32.xor (i32.shr_u (local.get $crc) (i32.const 8))
          (i32.load offset=32768 (i32.and (i32.shl (local.get $late) (i32.const 2)) (i32.const 1020)))))
        (local.set $from (i32.add (local.get $from) (i32.const 1)))
        (br $next)))
    (local.get $crc)))
