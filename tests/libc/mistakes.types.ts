// Each call is a mistake, and the comment after it is part of what the compiler must say.
import { format, ref, sscanf } from '@charstar/libc';

format('%s is %d', 'age', 'ten'); // not assignable to parameter of type 'number | boolean'
format('%s is %5.2f', 'age'); // Expected 3 arguments, but got 2
format('%d%', 1); // bad format: it ends inside a conversion
format('%d %ly', 1, 2); // bad format: %ly is not supported
format('%1$d %d', 1, 2); // bad format: it mixes numbered and unnumbered arguments
sscanf('1', '%ld', ref(0)); // 'Ref<number>' is not assignable to parameter of type 'Ref<bigint>'
sscanf('a', '%[a-z'); // bad format: a set is not closed
