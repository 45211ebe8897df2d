/* Every size limit, in one place. docs/files.md explains them to users. */
#ifndef HORO_CORE_LIMITS_H
#define HORO_CORE_LIMITS_H

#include <stdint.h>

#define HORO_MAX_VERTICES INT32_MAX
#define HORO_MAX_EDGES INT32_MAX
#define HORO_MAX_THREADS 1024
#define HORO_MAX_LINE_BYTES (INT64_C(64) << 20)
#define HORO_MAX_FILE_BYTES (INT64_C(64) << 30) /* after decompression */
#define HORO_MAX_EXPANSION 500                  /* of a gzip file, once past one line's limit */
#define HORO_MAX_COLUMNS 100000
#define HORO_MAX_JSON_ITEMS 1000000 /* in one node, link or tweet */
#define HORO_MAX_XML_ENTITIES 100
#define HORO_MAX_DEFAULT_BYTES 4096 /* of an attribute in XML, which every node may take */
#define HORO_DOT_SECONDS 10         /* of the processor, and one more for each MiB */
#define HORO_MAX_DOT_WORD_BYTES (1 << 20)
#define HORO_MAX_FRACTION_DIGITS 5100000 /* of each part in a file; a rational has no more */
#define HORO_MAX_NESTING 100
#define HORO_MAX_ATTRIBUTES 256
#define HORO_MAX_DIMENSION 1000
#define HORO_MAX_RIGEL_DIMENSION 32
#define HORO_MAX_LANDMARKS 64       /* of ALT */
#define HORO_MAX_COUNTER_SIZE 65536 /* a sketch's bitmaps or registers */
#define HORO_MAX_POINT_BITS (1 << 24)
#define HORO_MAX_COORDINATE 1e150    /* the product of two must fit a double */
#define HORO_MAX_PWL_POINTS 10000000 /* of one function, unrolled over a window */

#endif
