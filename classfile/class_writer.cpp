#include "classfile/class_writer.h"

namespace rtjvm::classfile {

ClassWriter::ClassWriter(std::string_view name, std::string_view superName, std::uint16_t flags,
                         std::uint16_t majorVersion)
    : pool_(std::make_unique<PoolWriter>()),
      majorVersion_(majorVersion),
      flags_(flags),
      thisClass_(pool_->className(name)),
      superClass_(superName.empty() ? 0 : pool_->className(superName)) {}

void ClassWriter::addInterface(std::string_view name) {
    interfaces_.addRow({pool_->className(name)});
}

void ClassWriter::addField(std::uint16_t flags, std::string_view name, std::string_view descriptor,
                           std::uint16_t constantValue) {
    TableWriter attributes;
    if (constantValue != 0) {
        std::vector<std::uint8_t> contents;
        appendU2(contents, constantValue);
        attributes.addAttribute(pool_->utf8("ConstantValue"), contents);
    }
    attributes.writeTo(fields_.addRow({flags, pool_->utf8(name), pool_->utf8(descriptor)}));
}

MethodWriter& ClassWriter::addMethod(std::uint16_t flags, std::string_view name,
                                     std::string_view descriptor) {
    return *methods_.emplace_back(std::make_unique<MethodWriter>(*pool_, flags, name, descriptor));
}

std::uint16_t ClassWriter::addBootstrapMethod(std::uint16_t methodHandle,
                                              std::span<const std::uint16_t> arguments) {
    TableWriter argumentTable;
    for (const std::uint16_t argument : arguments) {
        argumentTable.addRow({argument});
    }
    argumentTable.writeTo(bootstrapMethods_.addRow({methodHandle}));
    return bootstrapMethods_.size() - 1;
}

void ClassWriter::addAttribute(std::string_view name, Bytes contents) {
    attributes_.addAttribute(pool_->utf8(name), contents);
}

std::vector<std::uint8_t> ClassWriter::finish() {
    // These add constants, so they come before the pool is written.
    TableWriter methods;
    for (const auto& method : methods_) {
        method->writeTo(methods);
    }
    TableWriter attributes = attributes_;
    if (bootstrapMethods_.size() != 0) {
        std::vector<std::uint8_t> contents;
        bootstrapMethods_.writeTo(contents);
        attributes.addAttribute(pool_->utf8("BootstrapMethods"), contents);
    }

    std::vector<std::uint8_t> out{0xCA, 0xFE, 0xBA, 0xBE, 0, 0};
    appendU2(out, majorVersion_);
    pool_->writeTo(out);
    for (const std::uint16_t number : {flags_, thisClass_, superClass_}) {
        appendU2(out, number);
    }
    for (const TableWriter* table : {&interfaces_, &fields_, &methods, &attributes}) {
        table->writeTo(out);
    }
    return out;
}

}  // namespace rtjvm::classfile
