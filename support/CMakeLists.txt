rtjvm_layer(support)
