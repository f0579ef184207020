//! The memory of a table of distances. It is all taken before the searches begin, since an allocation that fails
//! later would abort the program.

use std::sync::LazyLock;

use crate::Error;

pub(crate) type Row<W> = Vec<Option<W>>;

/// What must be left for each thread's stack and the allocator's own arena: as much as the table takes, up to the size
/// of such an arena.
const THREAD_BYTES: usize = 68 << 20;

/// Asking the system takes longer than a small table does.
static THREADS: LazyLock<usize> =
    LazyLock::new(|| std::thread::available_parallelism().map_or(1, usize::from));

/// Whether the system would give this much memory. It is never touched, so asking takes no time.
pub(crate) fn is_available(bytes: usize) -> bool {
    let mut reservation = Vec::<u8>::new();
    let is_given = reservation.try_reserve_exact(bytes).is_ok();
    std::hint::black_box(&reservation);
    is_given
}

fn table_bytes<W>(rows: usize, columns: usize) -> usize {
    rows.saturating_mul(columns).saturating_mul(size_of::<Option<W>>())
}

/// A system that overcommits would give each row by itself, but refuses a far too large table in one piece.
pub(crate) fn refuse_past_memory<W>(rows: usize, columns: usize) -> Result<(), Error> {
    if is_available(table_bytes::<W>(rows, columns)) {
        Ok(())
    } else {
        Err(Error::TableTooLarge(rows, columns))
    }
}

pub(crate) struct Cells<W> {
    /// An empty row for each search, with room for its cells.
    pub searched: Vec<Row<W>>,
    /// If the searches start at the targets, the room for the table's own rows.
    turned: Option<Vec<Row<W>>>,
}

impl<W> Cells<W> {
    /// For searches that need `working_bytes` on each thread, and that start at the targets if it `is_turned`.
    pub fn new(rows: usize, columns: usize, is_turned: bool, working_bytes: usize) -> Result<Self, Error> {
        let taken = || {
            let cells = match is_turned {
                false => Self { searched: empty_rows(rows, columns)?, turned: None },
                true => {
                    Self { searched: empty_rows(columns, rows)?, turned: Some(empty_rows(rows, columns)?) }
                }
            };
            let per_thread = working_bytes.saturating_add(THREAD_BYTES.min(table_bytes::<W>(rows, columns)));
            is_available(per_thread.saturating_mul(*THREADS)).then_some(())?;
            Some(cells)
        };
        taken().ok_or(Error::TableTooLarge(rows, columns))
    }

    /// A row for each source.
    pub fn into_rows(self) -> Vec<Row<W>> {
        let Some(mut rows) = self.turned else { return self.searched };
        for column in self.searched {
            rows.iter_mut().zip(column).for_each(|(row, cell)| row.push(cell));
        }
        rows
    }
}

/// `count` rows, each with room for `length` cells.
fn empty_rows<W>(count: usize, length: usize) -> Option<Vec<Row<W>>> {
    let mut rows = Vec::new();
    rows.try_reserve_exact(count).ok()?;
    for _ in 0..count {
        let mut row = Vec::new();
        row.try_reserve_exact(length).ok()?;
        rows.push(row);
    }
    Some(rows)
}
