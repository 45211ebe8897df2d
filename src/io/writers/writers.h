/* One writer per format, and what they share. */
#ifndef HORO_IO_WRITERS_WRITERS_H
#define HORO_IO_WRITERS_WRITERS_H

#include "io/write.h"

typedef enum {
    HORO_COLUMN_INTEGER,
    HORO_COLUMN_REAL,
    HORO_COLUMN_TEXT,
    HORO_COLUMN_MIXED
} horo_column_type;

/* An attribute as it is written. */
typedef struct {
    int32_t key;
    horo_span name; /* followed by a NUL */
    horo_column_type type;
} horo_column;

typedef struct {
    const horo_attributes *attributes;
    horo_column *list;
    size_t count;
} horo_columns;

typedef struct {
    const horo_graph *graph;
    horo_output *output;
    horo_format format;
    bool has_node_table;
    horo_columns nodes, edges; /* see horo_plan_columns */
    int32_t own_key[3]; /* the format's to use, for attributes that it has its own place for */
} horo_writer;

/* Each takes O(size of the file). */
horo_status horo_write_edge_list(horo_writer *writer);
horo_status horo_write_ncol(horo_writer *writer);
horo_status horo_write_edge_table(horo_writer *writer);
horo_status horo_write_node_table(horo_writer *writer);
horo_status horo_write_gml(horo_writer *writer);
horo_status horo_write_graphml(horo_writer *writer);
horo_status horo_write_gexf(horo_writer *writer);
horo_status horo_write_pajek(horo_writer *writer);
horo_status horo_write_dot(horo_writer *writer);
horo_status horo_write_matrix_market(horo_writer *writer);
horo_status horo_write_node_link(horo_writer *writer);

/* Lists the attributes of the nodes, or of the edges, but for the `skipped_count` keys in `skipped`
 * and those that no item has. One is renamed, with a notice, if its name is among the `reserved`,
 * which end in NULL; or dropped, if it only repeats the vertices' names. O(cells).
 */
horo_status horo_plan_columns(horo_writer *writer, bool of_edges, const char *const *reserved,
                              const int32_t *skipped, size_t skipped_count);

static inline horo_value horo_column_value(const horo_columns *columns, size_t column, int32_t item)
{
    return horo_attribute_get(columns->attributes, columns->list[column].key, item);
}

/* The type of an attribute over the first `count` items; -1 if none has a value. O(count). */
int horo_column_type_of(const horo_attributes *attributes, int32_t key, int32_t count);

/* Calls `write` for each of `count` vertices or edges, with progress. */
typedef void horo_item_writer(const horo_writer *writer, int32_t item);
horo_status horo_write_each(const horo_writer *writer, int32_t count, horo_item_writer *write);

/* Appends text with `escape` applied to each character. That gives NULL to keep the character, or
 * its spelling, which it may put in `spare`, or "" if the format cannot hold it.
 */
typedef struct {
    char text[16];
} horo_spare;
typedef const char *horo_escape(int32_t code, horo_spare *spare);
void horo_write_escaped(const horo_writer *writer, horo_span text, horo_escape *escape);

/* The same between double quotes, and for the name of a vertex. */
void horo_write_string(const horo_writer *writer, horo_span text, horo_escape *escape);
void horo_write_name(const horo_writer *writer, horo_vertex v, horo_escape *escape);

/* `&#233;` */
const char *horo_numeric_entity(int32_t code, horo_spare *spare);

/* The escapes of XML 1.0, for text and attributes alike. */
const char *horo_escape_xml(int32_t code, horo_spare *spare);

/* A column's type in XML, with a notice if that turns numbers into text. */
const char *horo_xml_type(const horo_writer *writer, const horo_column *column);

/* Appends a number with every digit, or one of an attribute as JSON and others spell it. */
void horo_write_real(horo_output *output, double value);
void horo_write_number(horo_output *output, horo_span number);

/* O(n + m). */
bool horo_has_parallel_edges(const horo_graph *graph);

/* Says that the format holds no attributes, if the graph has any. */
void horo_notice_lost_attributes(const horo_writer *writer);

/* Says what a list of the edges alone loses: parallel edges, and unless `remedy` is NULL, vertices.
 */
horo_status horo_notice_lost_vertices(const horo_writer *writer, const char *remedy);

#endif
