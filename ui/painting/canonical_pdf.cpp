#include "ui/painting/canonical_pdf.h"

#include <qpdf/QPDF.hh>
#include <qpdf/QPDFPageDocumentHelper.hh>
#include <qpdf/QPDFWriter.hh>

namespace inlay::ui {

namespace {

/// The six letters before a subset's name need only differ within the file. Qt makes them of an object's number.
void retagSubset(QPDFObjectHandle font, int number) {
    constexpr std::size_t tagLength = 6;
    if (!font.hasKey("/DescendantFonts"))
        return;
    QPDFObjectHandle descriptor = font.getKey("/DescendantFonts").getArrayItem(0).getKey("/FontDescriptor");
    std::string name = descriptor.getKey("/FontName").getName();
    if (name.find('+') != tagLength + 1)
        return;
    for (std::size_t at = 1; at <= tagLength; ++at, number /= 26)
        name[at] = static_cast<char>('A' + number % 26);
    descriptor.replaceKey("/FontName", QPDFObjectHandle::newName(name));
}

} // namespace

std::string canonicalPdf(const std::string& pdf) {
    QPDF document;
    document.setSuppressWarnings(true);
    document.processMemoryFile("the PDF", pdf.data(), pdf.size());
    document.getTrailer().getKey("/Info").removeKey("/CreationDate");
    int fonts = 0;
    for (QPDFPageObjectHelper& page : QPDFPageDocumentHelper(document).getAllPages())
        for (const auto& entry : page.getAttribute("/Resources", false).getKey("/Font").getDictAsMap())
            retagSubset(entry.second, fonts++);

    // It numbers the objects in the order in which it reaches them.
    QPDFWriter writer(document);
    writer.setOutputMemory();
    writer.setStreamDataMode(qpdf_s_preserve);
    writer.setDeterministicID(true);
    writer.write();
    const std::shared_ptr<Buffer> bytes = writer.getBufferSharedPointer();
    return {bytes->getBuffer(), bytes->getBuffer() + bytes->getSize()};
}

} // namespace inlay::ui
