#pragma once

#include <inlay/formats.h>

/// The `.inlay` files beside a text source. Their numbers say which page they were saved for, but pages come and go,
/// so each belongs to the page that it is most like.
namespace inlay::formats {

/// Gives a page that was read from the source the drawing of its arrangement, if it has one.
void takeArrangement(ReadResult& read, const std::string& source, int page);

/// Call it before writing a page's arrangementPath(). A file there that is another page's, or no page's, gets a
/// free name, and the result says so; the page's own is brought there from wherever it is. Throws Error.
std::vector<std::string> claimArrangement(const Diagram& diagram, const std::string& source, int page);

/// The page of the source that is most like the diagram; `page` unless another is more so.
int pageLike(const Diagram& diagram, const std::string& source, int page);

} // namespace inlay::formats
